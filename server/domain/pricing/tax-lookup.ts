import { and, eq, gt, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { taxPatterns, taxRates } from '#db/schema'
import { rowExists } from '#platform/rows'
import { isPostalCode } from '#shared/addresses/rules'
import { EU_COUNTRIES } from '#shared/addresses/countries'
import { patternsMatching } from '#shared/pricing/postal-patterns'
import type { Place } from '#shared/schemas/checkout'
import { STANDARD_CLASS, type TaxRate } from '#shared/pricing/tax'
import { findRegionCode, namesNoRegion, regionKey, regionKeysIn, spellingsIn } from './regions'

type NarrowingField = 'region' | 'postalCode'

export interface PlaceTax {
  /** Every class's rates there, most specific first. */
  rates: TaxRate[]
  /** A field that the country's rates depend on, and that the place does not give in a known form. */
  unknownField: NarrowingField | null
}

/** Everything but the postcodes, which may be tens of thousands. */
const RATE = {
  name: taxRates.name,
  rate: taxRates.rate,
  taxClass: taxRates.taxClass,
  priority: taxRates.priority,
  compound: taxRates.compound,
  shipping: taxRates.shipping,
  region: taxRates.region,
}

const isInCountry = eq(taxRates.country, placeholder('country'))

const selectWithoutPostalCodes = prepared(db =>
  db
    .select(RATE)
    .from(taxRates)
    .where(and(isInCountry, eq(taxRates.hasPostalCodes, false)))
    .orderBy(taxRates.id),
)

// A cross join makes SQLite start from the few patterns, whose order is then the result's.
const selectByPatterns = prepared(db =>
  db
    .select(RATE)
    .from(sql`json_each(${placeholder('patterns')}) as wanted cross join ${taxPatterns}`)
    .crossJoin(taxRates)
    .where(
      and(
        eq(taxPatterns.country, placeholder('country')),
        sql`${taxPatterns.pattern} = wanted.value`,
        eq(taxRates.id, taxPatterns.rateId),
      ),
    )
    .orderBy(sql`wanted.key`, sql`${taxRates.region} = ''`, taxRates.id),
)

// `get` stops at the first row. With a bound limit, SQLite would compile these again at each use.
const selectOneWithPostalCodes = prepared(db =>
  db
    .select({ id: taxRates.id })
    .from(taxRates)
    .where(and(isInCountry, eq(taxRates.hasPostalCodes, true))),
)

const selectOneWithRegion = prepared(db =>
  db
    .select({ id: taxRates.id })
    .from(taxRates)
    .where(and(isInCountry, sql`${taxRates.hasPostalCodes} in (0, 1)`, gt(taxRates.region, ''))),
)

/** The fields of an address that a country's rates depend on. */
export function fieldsThatTaxNeeds(db: Db, country: string): NarrowingField[] {
  const fields: NarrowingField[] = []
  if (selectOneWithRegion(db).get({ country })) fields.push('region')
  if (selectOneWithPostalCodes(db).get({ country })) fields.push('postalCode')
  return fields
}

/** The regions that the merchant has named in a country's rates, and that no list knows. */
export function unlistedRegions(db: Db, country: string): string[] {
  const rows = db
    .selectDistinct({ region: taxRates.region })
    .from(taxRates)
    .where(eq(taxRates.country, country))
    .all()
  const unknown = rows.filter(row => namesNoRegion(country, row.region))
  return [...new Set(unknown.flatMap(row => spellingsIn(row.region)))]
}

export function findTaxAt(db: Db, { country, region, postalCode }: Place): PlaceTax {
  const neededFields = fieldsThatTaxNeeds(db, country)
  const patterns = JSON.stringify(patternsMatching(postalCode, country))

  const general = selectWithoutPostalCodes(db).all({ country })
  const byPostalCode = neededFields.includes('postalCode')
    ? selectByPatterns(db).all({ country, patterns })
    : []

  const key = regionKey(country, region)
  const namesRegion = (rate: { region: string }) => regionKeysIn(country, rate.region).includes(key)
  const atPostalCode = byPostalCode.filter(rate => rate.region === '' || namesRegion(rate))
  const inRegion = general.filter(namesRegion)
  const inCountry = general.filter(rate => rate.region === '')

  const isKnown = {
    region: () =>
      findRegionCode(country, region) || [...general, ...byPostalCode].some(namesRegion),
    postalCode: () => isPostalCode(postalCode, country),
  }
  return {
    rates: [...atPostalCode, ...inRegion, ...inCountry],
    unknownField: neededFields.find(field => !isKnown[field]()) ?? null,
  }
}

/** Whether the settings say enough about where the shop is to tell its own tax. */
export function isPlaceKnown(db: Db, shop: Place): boolean {
  if (shop.country === '') return !rowExists(db, taxRates)
  return findTaxAt(db, shop).unknownField === null
}

/**
 * The tax of a sale to a place, and where that counts as taxed. A shop in the EU charges its home
 * rates in a member state for which it has none.
 */
export function findTaxOfSupply(db: Db, shop: Place, place: Place): PlaceTax & { taxedAt: Place } {
  const atPlace = findTaxAt(db, place)
  const isWithinEu = EU_COUNTRIES.includes(shop.country) && EU_COUNTRIES.includes(place.country)
  const hasStandardRate = atPlace.rates.some(rate => rate.taxClass === STANDARD_CLASS)
  if (!isWithinEu || place.country === shop.country || hasStandardRate) {
    return { ...atPlace, taxedAt: place }
  }

  const homeRates = findTaxAt(db, shop).rates
  const isTaxedAtHome = atPlace.rates.length === 0 && homeRates.length > 0
  return {
    rates: [...atPlace.rates, ...homeRates],
    unknownField: atPlace.unknownField,
    taxedAt: isTaxedAtHome ? shop : place,
  }
}
