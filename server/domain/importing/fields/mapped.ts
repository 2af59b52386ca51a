import type { Picture } from '#shared/catalog/products'
import { toSlug } from '#shared/texts/text'
import { parseCategoryPath, parseCategoryPaths, parseList } from '../cells/lists'
import { withParagraphs } from '../cells/paragraphs'
import type { CellReader } from '../cells/reader'
import type { Row } from '../file/types'
import { cleanDescription, readAltText, readPictures, readVariantImage } from './common'
import { readExtraFields, readUnitFacts } from './extra'
import type { IncomingProduct, IncomingVariant } from '../formats/incoming'
import { hasDownloadType, hasGiftCardType, isHidden, readStatusWord } from './status'

// A merchant can give a column a meaning that the file's own format has no place for. Such a column is
// read here, as it would be in a plain sheet.

function isReadAsSheet({ format }: CellReader) {
  return format === 'plain' || format === 'shopify'
}

function withShortDescription(reader: CellReader, row: Row, { descriptionHtml }: IncomingProduct) {
  const short = reader.text(row, 'shortDescription')
  if (!short || reader.format === 'woocommerce') return descriptionHtml
  return cleanDescription(reader, row, withParagraphs(short)) + (descriptionHtml ?? '')
}

/** Any column that keeps a product from shoppers has its way. */
function statusOf(reader: CellReader, row: Row, { status }: IncomingProduct) {
  if (status === 'draft' || status === 'archived') return status

  const isUnpublished = reader.flag(row, 'published', { whenBlank: true }) === false
  if (isUnpublished || isHidden(reader, row) || hasGiftCardType(reader, [row])) return 'draft'

  const isPublished = reader.hasColumn('published') || reader.hasColumn('visibility')
  return readStatusWord(reader, row) ?? (isPublished ? 'active' : status)
}

function categoriesOf(reader: CellReader, row: Row, { categories }: IncomingProduct) {
  const list = reader.line(row, 'categories', Infinity)
  const listed = categories ?? (list === undefined ? undefined : parseCategoryPaths(list))

  const path = parseCategoryPath(reader.line(row, 'category') ?? '')
  return path.length > 0 ? [...(listed ?? []), path] : listed
}

function picturesOf(reader: CellReader, row: Row, { images }: IncomingProduct) {
  const mapped = reader.format === 'etsy' ? readPictures(reader, row, 'images') : []
  if (!images && mapped.length === 0) return undefined

  const alt = readAltText(reader, row) ?? ''
  const pictures: Picture[] = [...(images ?? []), ...mapped]
  return pictures.map(picture => ({ ...picture, alt: picture.alt || alt }))
}

function completeVariant(reader: CellReader, row: Row, variant: IncomingVariant) {
  if (reader.format === 'etsy') Object.assign(variant, readUnitFacts(reader, row))
  variant.imageUrl ??= readVariantImage(reader, row, 'variantImage')
  variant.backorder ??= reader.flag(row, 'backorder', { whenBlank: false })

  if (reader.text(row, 'tracker') === '') variant.stock = null
  if (reader.format !== 'wix' && reader.format !== 'etsy') return

  variant.available = reader.flag(row, 'inStock', { whenBlank: true })
  if (variant.available === false) variant.stock = 0
}

/** What only a sheet's reader knows, for a product that another format has read. */
function completeFromSheetColumns(reader: CellReader, rows: Row[], product: IncomingProduct) {
  const row = rows.find(({ number }) => number === product.row)!
  const tags = reader.line(row, 'tags', Infinity)
  const id = reader.format === 'etsy' && reader.line(row, 'id')

  product.handle ??= toSlug(reader.line(row, 'handle') ?? '') || undefined
  product.vendor ??= reader.line(row, 'vendor')
  product.featured ??= reader.flag(row, 'featured', { whenBlank: false })
  product.tags ??= tags === undefined ? undefined : parseList(tags)
  product.categories = categoriesOf(reader, row, product)
  product.images = picturesOf(reader, row, product)
  if (id) product.sourceId = `etsy:${id}`

  const extra = readExtraFields(reader, row, [row])
  product.taxClass ??= extra.taxClass
  product.taxable ??= extra.taxable
  product.searchTitle ??= extra.searchTitle
  product.searchDescription ??= extra.searchDescription
  product.needsShipping = extra.needsShipping ?? product.needsShipping

  const rowsByNumber = new Map(rows.map(other => [other.number, other]))
  for (const variant of product.variants) {
    completeVariant(reader, rowsByNumber.get(variant.row)!, variant)
  }
}

/** Adds to a product what its format has left unread. `rows` are all the product's. */
export function addMappedFields(reader: CellReader, rows: Row[], product: IncomingProduct): void {
  const meanings = Object.values(reader.choices.mapping ?? {})
  if (meanings.every(meaning => meaning === 'ignore')) return

  const row = rows.find(({ number }) => number === product.row)!
  product.descriptionHtml = withShortDescription(reader, row, product)
  product.status = statusOf(reader, row, product)
  product.isDownload ||= hasDownloadType(reader, [row])
  if (!isReadAsSheet(reader)) completeFromSheetColumns(reader, rows, product)
}
