import { eq } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { taxRates } from '#db/schema'
import type { taxesQuery, taxInput } from '#shared/schemas/settings'
import type { Actor } from '../activity/log'
import { conflict } from '#platform/errors'
import { contains, listPage } from '#platform/lists'
import { spellings } from '../checkout/quote'
import { records } from '../activity/logged-tables'

const store = records(taxRates, 'tax', rate => `${rate.country} ${rate.region}`.trim())

export const deleteTaxRate = store.remove

export function saveTaxRate(db: Db, actor: Actor, input: z.output<typeof taxInput>, id?: number) {
  return write(db, () => {
    const taken = db
      .select()
      .from(taxRates)
      .where(eq(taxRates.country, input.country))
      .all()
      .flatMap(rate => (rate.id === id ? [] : spellings(rate.region)))
    if (spellings(input.region).some(name => taken.includes(name)))
      throw conflict('rate_taken', {}, { field: 'region' })
    return store.save(db, actor, input, id)
  })
}

export function listTaxRates(db: Db, query: z.output<typeof taxesQuery>) {
  return listPage(db, taxRates, query, {
    where: contains([taxRates.country, taxRates.region], query.q),
    sortBy: { country: taxRates.country, rate: taxRates.rate },
    item: ({ id, version, country, region, rate }) => ({ id, version, country, region, rate }),
  })
}
