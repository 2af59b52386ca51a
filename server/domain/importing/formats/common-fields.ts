import { ShopError } from '#platform/errors'
import type { Picture } from '#shared/catalog'
import type { Field } from '#shared/importing'
import { LIMITS } from '#shared/limits'
import { pictureUrl } from '#shared/schemas/common'
import { cleanHtml } from '#platform/html'
import { possibleDays } from '../cells/dates'
import { parseUrls } from '../cells/lists'
import type { CellReader } from '../cells/reader'
import type { Row } from '../file/table'
import type { IncomingPrices } from './incoming'

// The fields that every format reads in the same way.

const REMOVED_ELEMENT = /<(script|iframe|style|video|audio|object|embed|form|svg)\b/i
const MISSING_PROTOCOL = /^\/\//

/** What Excel makes of a long number, such as 4.00638E+12. */
const SCIENTIFIC_NUMBER = /^\d[.,]\d+E\+\d+$/

/** Tells a spreadsheet to keep a SKU as text. The reader has dealt with one before a formula. */
const TEXT_APOSTROPHE = /^'(?!'*[=+\-@])/

function cleanOrFail(reader: CellReader, row: Row, html: string): string {
  try {
    return cleanHtml(html)
  } catch (error) {
    if (!(error instanceof ShopError)) throw error
    return reader.fail(row, undefined, 'html_too_deep', { max: LIMITS.htmlDepth })
  }
}

/** Sanitises a description, and warns if the merchant will miss a part of it. */
export function cleanDescription(reader: CellReader, row: Row, html: string): string {
  const element = REMOVED_ELEMENT.exec(html)?.[1]
  if (element) reader.warn(row, undefined, 'markup_removed', { element: element.toLowerCase() })

  const cleaned = cleanOrFail(reader, row, html)
  const max = LIMITS.htmlLength
  if (cleaned.length > max) reader.fail(row, undefined, 'description_too_long', { max })
  return cleaned
}

/** The pictures that a cell links to. What is no link gets a warning. */
export function readPictures(reader: CellReader, row: Row, field: Field, alt = ''): Picture[] {
  const text = reader.text(row, field)
  if (!text) return []

  // Shopify gives each picture a row of its own.
  const links = reader.format === 'shopify' ? [text] : parseUrls(text)
  const pictures: Picture[] = []
  for (const link of links) {
    const url = link.replace(MISSING_PROTOCOL, 'https://').replaceAll(' ', '%20')
    if (pictureUrl.safeParse(url).success) pictures.push({ url: reader.shop.localUrl(url), alt })
    else reader.warn(row, field, 'not_a_link')
  }
  return pictures
}

/** The URL of a variant's picture: null if it has none, and undefined without such a column. */
export function readVariantImage(
  reader: CellReader,
  row: Row,
  field: Field,
): string | null | undefined {
  if (!reader.hasColumn(field)) return undefined

  const [picture] = readPictures(reader, row, field)
  return picture?.url ?? null
}

/** Null for a blank cell, and undefined without such a column. */
export function readSku(reader: CellReader, row: Row): string | null | undefined {
  const text = reader.line(row, 'sku')
  if (text === undefined) return undefined

  if (SCIENTIFIC_NUMBER.test(text)) reader.warn(row, 'sku', 'sku_mangled')
  return text.replace(TEXT_APOSTROPHE, '') || null
}

/** Whether a date passes a test. No date passes, and an ambiguous one must give one answer. */
function datePasses(reader: CellReader, row: Row, field: Field, test: (day: string) => boolean) {
  const text = reader.text(row, field)
  if (!text) return true

  const answers = new Set(possibleDays(text).map(test))
  if (answers.size !== 1) reader.fail(row, field, 'date_unsure')
  return answers.has(true)
}

/**
 * Whether a sale is on today. A date that is still to come gets a warning, since it is not kept.
 */
function isSaleOn(reader: CellReader, row: Row): boolean {
  const { today } = reader.shop
  const hasStarted = datePasses(reader, row, 'saleFrom', day => day <= today)
  const hasNotEnded = datePasses(reader, row, 'saleTo', day => day >= today)
  if (!hasNotEnded) return false

  if (!hasStarted) reader.warn(row, 'saleFrom', 'sale_dates')
  else if (reader.text(row, 'saleTo')) reader.warn(row, 'saleTo', 'sale_dates')
  return hasStarted
}

/** Gives `regularPrice` in place of `price` if the file speaks of sale prices. */
export function readPrices(reader: CellReader, row: Row): IncomingPrices {
  const price = reader.money(row, 'price')
  const compareAt = reader.money(row, 'compareAt')
  const salePrice = reader.money(row, 'salePrice')
  if (price === null) reader.warn(row, 'price', 'no_price')
  if (reader.format !== 'woocommerce' && salePrice === undefined) return { price, compareAt }

  const isOutOfDate = typeof salePrice === 'number' && !isSaleOn(reader, row)
  return { regularPrice: price, salePrice: isOutOfDate ? null : salePrice, compareAt }
}
