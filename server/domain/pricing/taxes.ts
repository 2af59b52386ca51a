import { eq, placeholder } from 'drizzle-orm'
import type * as z from 'zod'
import { prepared, write, type Db } from '#db/client'
import { taxRates } from '#db/schema'
import { conflict } from '#platform/errors'
import { contains, listPage } from '#platform/lists'
import type { taxesQuery, taxInput } from '#shared/schemas/settings'
import { fold } from '#shared/text'
import type { Actor } from '../activity/log'
import { deleteAndLog, saveAndLog, type LoggedTable } from '../activity/logged-tables'

interface Place {
  country: string
  region: string
}

/** The region of the rate that applies where no other does. */
const REST_OF_COUNTRY = ''

const loggedRates: LoggedTable<typeof taxRates> = {
  table: taxRates,
  kind: 'tax',
  labelOf: rate => `${rate.country} ${rate.region}`.trim(),
}

const selectRatesIn = prepared(db =>
  db
    .select()
    .from(taxRates)
    .where(eq(taxRates.country, placeholder('country'))),
)

/** The names that a rate's region goes by: "QC, Québec" gives "qc" and "quebec". */
function regionNames(region: string) {
  if (region === REST_OF_COUNTRY) return [REST_OF_COUNTRY]

  const names = region.split(',').map(name => fold(name).trim())
  return names.filter(name => name !== '')
}

/** The region's rate, or else the country's, or else 0. */
export function taxRateFor(db: Db, { country, region }: Place): number {
  const rates = selectRatesIn(db).all({ country })
  const rateNamed = (name: string) => rates.find(rate => regionNames(rate.region).includes(name))

  const match = rateNamed(fold(region)) ?? rateNamed(REST_OF_COUNTRY)
  return match?.rate ?? 0
}

export function listTaxRates(db: Db, query: z.output<typeof taxesQuery>) {
  return listPage(db, taxRates, query, {
    where: contains([taxRates.country, taxRates.region], query.q),
    sortBy: { country: taxRates.country, rate: taxRates.rate },
    toItem: ({ id, version, country, region, rate }) => ({ id, version, country, region, rate }),
  })
}

function assertNoOtherRate(db: Db, { country, region }: Place, id?: number) {
  const rates = selectRatesIn(db).all({ country })
  const otherRates = rates.filter(rate => rate.id !== id)
  const takenNames = otherRates.flatMap(rate => regionNames(rate.region))

  const isTaken = regionNames(region).some(name => takenNames.includes(name))
  if (isTaken) throw conflict('rate_taken', {}, { field: 'region' })
}

/** Creates the rate when there is no id. */
export function saveTaxRate(
  db: Db,
  actor: Actor,
  input: z.output<typeof taxInput>,
  id?: number,
): { id: number } {
  return write(db, () => {
    assertNoOtherRate(db, input, id)
    return saveAndLog(db, actor, loggedRates, input, id)
  })
}

export function deleteTaxRate(db: Db, actor: Actor, id: number): { id: number } {
  return deleteAndLog(db, actor, loggedRates, id)
}
