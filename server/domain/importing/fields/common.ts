import { ShopError } from '#platform/errors'
import type { Picture } from '#shared/catalog/products'
import type { Field } from '#shared/importing'
import { LIMITS } from '#shared/limits'
import { pictureUrl } from '#shared/schemas/common'
import { cleanHtml } from '#platform/clean-html'
import { parseUrls } from '../cells/lists'
import type { CellReader } from '../cells/reader'
import type { Row } from '../file/types'

// The fields that every format reads in the same way.

const REMOVED_ELEMENT = /<(script|iframe|style|video|audio|object|embed|form|svg)\b/i
const MISSING_PROTOCOL = /^\/\//

const MAX_ALT_LENGTH = 512

/** What Excel makes of a long number, such as 4.00638E+12. */
export const SCIENTIFIC_NUMBER = /^\d[.,]\d+E\+\d+$/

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

/** Shopify gives each picture a row of its own. */
function usualSplit({ format }: CellReader): (text: string) => string[] {
  return format === 'shopify' ? text => [text] : parseUrls
}

/** The pictures that a cell links to. What is no link gets a warning. */
export function readPictures(
  reader: CellReader,
  row: Row,
  field: Field,
  alt = '',
  split = usualSplit(reader),
): Picture[] {
  const text = reader.text(row, field)
  if (!text) return []

  const links = split(text)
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

export function withoutApostrophe(text = ''): string {
  return text.replace(TEXT_APOSTROPHE, '')
}

/** Null for a blank cell, and undefined without such a column. */
export function readSku(reader: CellReader, row: Row): string | null | undefined {
  const text = reader.line(row, 'sku')
  if (text === undefined) return undefined

  if (SCIENTIFIC_NUMBER.test(text)) reader.warn(row, 'sku', 'sku_mangled')
  return withoutApostrophe(text) || null
}

export function readAltText(reader: CellReader, row: Row): string | undefined {
  return reader.line(row, 'imageAlt', Infinity)?.slice(0, MAX_ALT_LENGTH)
}
