import { eq, inArray, ne, or, sql } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { taxPatterns, taxRates } from '#db/schema'
import { conflict, invalid } from '#platform/errors'
import { inNaturalOrder, contains, listPage } from '#platform/lists'
import { getRow } from '#platform/rows'
import { LIMITS } from '#shared/limits'
import { patternsMatching, toPatterns } from '#shared/pricing/postal-patterns'
import type { Place } from '#shared/schemas/checkout'
import type { taxesQuery, TaxInput } from '#shared/schemas/taxes'
import { ratesFor, STANDARD_CLASS } from '#shared/pricing/tax'
import type { Actor } from '../activity/log'
import { deleteAndLog, saveAndLog, type LoggedTable } from '../activity/logged-tables'
import { readSettings } from '../settings/settings'
import { namesNoRegion } from './regions'
import { findTaxOfSupply } from './tax-lookup'
import { findOverlappingIds } from './tax-overlaps'

// The rates as the merchant keeps them. tax-lookup.ts finds those of an address.

type StoredRate = typeof taxRates.$inferSelect

const loggedRates: LoggedTable<typeof taxRates> = {
  table: taxRates,
  kind: 'tax',
  labelOf: rate => [rate.name, rate.country, rate.region].filter(Boolean).join(' '),
}

function describeRate({ hasPostalCodes: _hasPostalCodes, ...rate }: StoredRate) {
  return { ...rate, hasUnknownRegion: namesNoRegion(rate.country, rate.region) }
}

/** A postcode also finds the ranges and beginnings that cover it. */
function searchFilter(db: Db, text: string) {
  if (!text) return undefined
  const coveringIds = db
    .select({ id: taxPatterns.rateId })
    .from(taxPatterns)
    .where(inArray(taxPatterns.pattern, patternsMatching(text, 'US')))
  const columns = [taxRates.name, taxRates.country, taxRates.region, taxRates.taxClass]
  return or(contains([...columns, taxRates.postalCodes], text), inArray(taxRates.id, coveringIds))
}

export function listTaxRates(db: Db, query: z.output<typeof taxesQuery>) {
  return listPage(db, taxRates, query, {
    where: searchFilter(db, query.q),
    sortBy: { country: taxRates.country, rate: taxRates.rate, name: inNaturalOrder(taxRates.name) },
    toItem: describeRate,
  })
}

/** The classes that have a rate somewhere, besides the standard one. */
export function listTaxClasses(db: Db) {
  const rows = db
    .selectDistinct({ name: taxRates.taxClass })
    .from(taxRates)
    .where(ne(taxRates.taxClass, STANDARD_CLASS))
    .orderBy(taxRates.taxClass)
    .all()
  return rows.map(row => row.name)
}

/** What each class pays at an address, for the merchant to check their table by. */
export function showTaxAt(db: Db, place: Place) {
  const { rates, unknownField } = findTaxOfSupply(db, readSettings(db), place)
  const classes = [STANDARD_CLASS, ...listTaxClasses(db)].map(taxClass => {
    const applied = ratesFor(taxClass, rates)
    return {
      taxClass,
      rates: applied.map(({ name, rate, compound }) => ({ name, rate, compound })),
    }
  })
  return { unknownField, classes }
}

/** One statement, since there may be tens of thousands. */
export function storePatterns(
  db: Db,
  { id, country }: Pick<StoredRate, 'id' | 'country'>,
  patterns: string[],
): void {
  db.delete(taxPatterns).where(eq(taxPatterns.rateId, id)).run()
  const rows = sql`select ${id}, ${country}, value from json_each(${JSON.stringify(patterns)})`
  db.insert(taxPatterns).select(rows).run()
}

function patternsOf(postalCodes: string[]) {
  const patterns = [...new Set(postalCodes.flatMap(toPatterns))]
  const max = LIMITS.postalCodes
  if (patterns.length > max) throw invalid('too_many_postal_codes', 'postalCodes', { max })
  return patterns.sort()
}

/** Creates the rate when there is no id. */
export function saveTaxRate(db: Db, actor: Actor, input: TaxInput, id?: number): { id: number } {
  const postalCodes = input.postalCodes ?? (id ? getRow(db, taxRates, id).postalCodes : [])
  const patterns = patternsOf(postalCodes)

  return write(db, () => {
    const values = { ...input, postalCodes, hasPostalCodes: patterns.length > 0 }
    const saved = saveAndLog(db, actor, loggedRates, values, id)

    const rate = getRow(db, taxRates, saved.id)
    storePatterns(db, rate, patterns)

    const hasOverlap = findOverlappingIds(db, { ...rate, patterns }).some(
      overlappingId => overlappingId !== rate.id,
    )
    const field = rate.hasPostalCodes ? 'postalCodes' : 'region'
    if (hasOverlap) throw conflict('rate_taken', {}, { field })
    return saved
  })
}

export function deleteTaxRate(db: Db, actor: Actor, id: number): { id: number } {
  return deleteAndLog(db, actor, loggedRates, id)
}
