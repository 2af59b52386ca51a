import { isDeepStrictEqual } from 'node:util'
import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { taxRates } from '#db/schema'
import { getRow } from '#platform/rows'
import { COUNTRIES } from '#shared/addresses/countries'
import type { Field } from '#shared/importing'
import { LIMITS } from '#shared/limits'
import { toPatterns } from '#shared/pricing/postal-patterns'
import { EXEMPT_CLASS } from '#shared/pricing/tax'
import { namesNoRegion, regionKey } from '../../pricing/regions'
import { findOverlappingIds } from '../../pricing/tax-overlaps'
import { storePatterns } from '../../pricing/taxes'
import { skipIfInvalid, type CellReader } from '../cells/reader'
import type { Row } from '../file/types'
import { withoutApostrophe } from '../fields/common'
import { toTaxClass } from '../fields/extra'
import { SKIPPED, type Change, type RecordFormat } from '../formats/format'

type Rate = Omit<typeof taxRates.$inferSelect, 'id' | 'version'>

/** WooCommerce translates the headers, and itself reads the columns by their place. */
const FIELDS: Field[] = [
  'own:country',
  'own:region',
  'own:postalCodes',
  'own:city',
  'own:rate',
  'own:name',
  'own:priority',
  'own:compound',
  'own:shipping',
  'taxClass',
]

const COUNTRY_STEM = /country|land|pays|pais|paese|nazion|kraj|стран|ulke|drzav|zeml|国/
const ANY_COUNTRY = ''

/** Blank and * both mean any. */
function readNarrowing(reader: CellReader, row: Row, field: Field): string {
  const text = withoutApostrophe(reader.line(row, field, Infinity))
  return text === '*' ? '' : text
}

/** A spreadsheet takes the leading zeros off a ZIP code. */
function withLeadingZeros(entry: string) {
  const isWholeCodes = /^\d{3,5}(?:\s*\.{3}\s*\d{3,5})?$/.test(entry)
  return isWholeCodes ? entry.replace(/\d+/g, digits => digits.padStart(5, '0')) : entry
}

function readPostalCodes(reader: CellReader, row: Row, country: string): string[] {
  const entries = readNarrowing(reader, row, 'own:postalCodes').split(';')
  const written = entries.map(entry => entry.trim()).filter(Boolean)
  const codes = country === 'US' ? written.map(withLeadingZeros) : written

  const isUnreadable =
    codes.some(code => toPatterns(code).length === 0) || codes.length > LIMITS.postalCodes
  if (isUnreadable) reader.fail(row, 'own:postalCodes', 'not_postal_codes')
  if (codes.length === 0 && readNarrowing(reader, row, 'own:city'))
    reader.fail(row, 'own:city', 'city_alone')
  return codes
}

function readPriority(reader: CellReader, row: Row): number {
  const max = LIMITS.taxPriorities
  const priority = reader.stock(row, 'own:priority') ?? 1
  if (priority < 1 || priority > max) reader.fail(row, 'own:priority', 'not_a_priority', { max })
  return priority
}

function readRate(reader: CellReader, row: Row): Rate {
  const country = readNarrowing(reader, row, 'own:country').toUpperCase()
  const region = readNarrowing(reader, row, 'own:region')
  const postalCodes = readPostalCodes(reader, row, country)

  const isEverywhere = country === ANY_COUNTRY && region === '' && postalCodes.length === 0
  if (!isEverywhere && !COUNTRIES.includes(country))
    reader.fail(row, 'own:country', 'not_a_country')
  if (namesNoRegion(country, region)) reader.warn(row, 'own:region', 'region_unknown')

  return {
    country,
    region,
    postalCodes,
    hasPostalCodes: postalCodes.length > 0,
    rate: reader.percent(row, 'own:rate') ?? reader.fail(row, 'own:rate', 'not_a_rate'),
    name: reader.line(row, 'own:name', Infinity)!.slice(0, 50),
    taxClass:
      toTaxClass(reader.line(row, 'taxClass')!) ??
      reader.fail(row, 'taxClass', 'too_long', { max: 50 }),
    priority: readPriority(reader, row),
    compound: reader.flag(row, 'own:compound', { whenBlank: false })!,
    shipping: reader.flag(row, 'own:shipping', { whenBlank: false })!,
  }
}

function patternsOf(postalCodes: string[]) {
  return [...new Set(postalCodes.flatMap(toPatterns))].sort()
}

/** Two rates with a place in common have one of these in common. */
function placeKeysOf({ country, region, taxClass, priority }: Rate, postalCodes: string[]) {
  const patterns = postalCodes.length > 0 ? patternsOf(postalCodes) : ['']
  const kind = [country, regionKey(country, region), taxClass, priority].join('|')
  return patterns.map(pattern => `${kind}|${pattern}`)
}

/** As in WooCommerce, the first rate for a place counts. Undefined if earlier ones cover all of it. */
function withoutTakenPlaces(rate: Rate, taken: Set<string>): Rate | undefined {
  const isFree = (codes: string[]) => !placeKeysOf(rate, codes).some(key => taken.has(key))
  const postalCodes = rate.postalCodes.filter(code => isFree([code]))
  if (rate.hasPostalCodes ? postalCodes.length === 0 : !isFree([])) return undefined

  for (const key of placeKeysOf(rate, postalCodes)) taken.add(key)
  return { ...rate, postalCodes }
}

function overlapsOf(db: Db, rate: Rate) {
  const ids = findOverlappingIds(db, { ...rate, patterns: patternsOf(rate.postalCodes) })
  return ids.map(id => getRow(db, taxRates, id))
}

function saveRate(db: Db, rate: Rate) {
  const [stored] = overlapsOf(db, rate)
  if (stored) {
    const { rate: value, name, compound, shipping } = rate
    const values = { rate: value, name, compound, shipping, version: stored.version + 1 }
    db.update(taxRates).set(values).where(eq(taxRates.id, stored.id)).run()
    return
  }

  const created = db.insert(taxRates).values(rate).returning().get()
  storePatterns(db, created, patternsOf(rate.postalCodes))
}

function changeFor(db: Db, reader: CellReader, row: Row, rate: Rate): Change {
  const [stored] = overlapsOf(db, rate)
  if (!stored) return { action: 'create', save: () => saveRate(db, rate) }

  const isSamePlace = isDeepStrictEqual(
    placeKeysOf(stored, stored.postalCodes),
    placeKeysOf(rate, rate.postalCodes),
  )
  if (!isSamePlace) reader.fail(row, undefined, 'rate_overlaps')

  const { region, postalCodes } = stored
  if (isDeepStrictEqual({ ...stored, ...rate, region, postalCodes }, stored))
    return { action: 'unchanged' }
  return { action: 'update', save: () => saveRate(db, rate) }
}

async function* readChanges(db: Db, reader: CellReader, rows: AsyncIterable<Row>) {
  const taken = new Set<string>()
  const forAnyCountry: { row: Row; rate: Rate }[] = []

  for await (const row of rows) {
    const rate = skipIfInvalid(() => readRate(reader, row))
    if (rate?.taxClass === EXEMPT_CLASS) reader.warn(row, 'taxClass', 'rate_exempt')

    if (!rate || rate.taxClass === EXEMPT_CLASS) {
      yield SKIPPED
    } else if (rate.country === ANY_COUNTRY) {
      forAnyCountry.push({ row, rate })
    } else {
      const free = withoutTakenPlaces(rate, taken)
      if (free?.postalCodes.length !== rate.postalCodes.length)
        reader.warn(row, 'own:postalCodes', 'rate_repeated')
      yield (free && skipIfInvalid(() => changeFor(db, reader, row, free))) ?? SKIPPED
    }
  }

  // A rate here belongs to a country, so these become one for each that has none of its own.
  for (const { row, rate } of forAnyCountry) {
    reader.warn(row, undefined, 'rate_everywhere')
    for (const country of COUNTRIES) {
      const free = withoutTakenPlaces({ ...rate, country }, taken)
      if (free) yield skipIfInvalid(() => changeFor(db, reader, row, free)) ?? SKIPPED
    }
  }
}

export const wooTaxRates: RecordFormat<'woocommerce-taxes'> = {
  name: 'woocommerce-taxes',
  kind: 'taxes',
  recognises: (keys, headers) =>
    keys.length >= FIELDS.length &&
    COUNTRY_STEM.test(keys[0]!) &&
    (headers[4]!.includes('%') || keys[4] === 'rate'),
  fieldsOf: headers => headers.map((_, index) => FIELDS[index]),
  needs: {},
  readChanges,
}
