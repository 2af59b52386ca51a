import { toSlug } from '#shared/texts/text'
import { nameFromSlug, parseList } from '../cells/lists'
import type { CellReader } from '../cells/reader'
import { fieldsByHeader, headerKey, optionField } from '../file/header-key'
import type { Row } from '../file/types'
import { cleanDescription, readPictures } from '../fields/common'
import type { ProductFormat } from './format'
import type { IncomingProduct } from './incoming'
import { toRowGroups, type RowGroup } from './row-groups'
import { readShopifyVariants } from './shopify-variants'

const FIELDS = fieldsByHeader({
  id: 'Product ID [Non Editable]',
  'own:type': 'Product Type [Non Editable]',
  'own:unused': 'Variant ID [Non Editable]|Product Page',
  handle: 'Product URL',
  name: 'Title',
  description: 'Description',
  sku: 'SKU',
  barcode: 'GTIN',
  price: 'Price',
  salePrice: 'Sale Price',
  onSale: 'On Sale',
  stock: 'Stock',
  categories: 'Categories',
  tags: 'Tags',
  weight: 'Weight',
  published: 'Visible',
  images: 'Hosted Image URLs',
})

const OPTION = /^option(name|value)(\d+)$/
const DOWNLOAD = 'DIGITAL'
const SOLD_AS_IT_IS = ['', 'PHYSICAL', 'SERVICE']

function fieldOf(header: string) {
  const key = headerKey(header)
  const [, part, number] = OPTION.exec(key) ?? []
  return FIELDS.get(key) ?? optionField(number, part === 'name' ? 'Name' : 'Value')
}

/** "/home/trays" is Home > Trays. Older files have plain names. */
function toCategoryPath(text: string) {
  return text.startsWith('/') ? text.split('/').filter(Boolean).map(nameFromSlug) : [text]
}

function readStatus(reader: CellReader, row: Row, type: string): IncomingProduct['status'] {
  if (type !== DOWNLOAD && !SOLD_AS_IT_IS.includes(type)) {
    reader.warn(row, 'own:type', 'type_draft')
    return 'draft'
  }

  const isVisible = reader.flag(row, 'published', { whenBlank: false })
  if (isVisible === undefined) return undefined
  return isVisible ? 'active' : 'draft'
}

function readProduct(reader: CellReader, rows: Row[]): IncomingProduct {
  const row = rows[0]!
  const id = reader.line(row, 'id')
  const type = reader.text(row, 'own:type')?.toUpperCase() ?? ''
  const slug = reader.line(row, 'handle')?.split('/').findLast(Boolean)
  const description = reader.text(row, 'description')
  const tags = reader.line(row, 'tags', Infinity)
  const categories = reader.line(row, 'categories', Infinity)
  const pictures = readPictures(reader, row, 'images', '', text => text.split(/\s+/))

  return {
    row: row.number,
    handle: (slug && toSlug(slug)) || undefined,
    sourceId: id ? `squarespace:${id}` : undefined,
    name: reader.line(row, 'name') || undefined,
    descriptionHtml: description && cleanDescription(reader, row, description),
    status: readStatus(reader, row, type),
    needsShipping: type ? type === 'PHYSICAL' : undefined,
    isDownload: type === DOWNLOAD,
    tags: tags === undefined ? undefined : parseList(tags),
    categories:
      categories === undefined
        ? undefined
        : parseList(categories)
            .map(toCategoryPath)
            .filter(path => path.length > 0),
    images: reader.hasColumn('images') ? pictures : undefined,
    ...readShopifyVariants(reader, row, rows),
  }
}

/** A row with a new id or a title starts a product, and the rows below it are its other variants. */
function groupRows(reader: CellReader, rows: Row[]): RowGroup[] {
  const groups: Row[][] = []

  for (const row of rows) {
    const current = groups.at(-1)
    const id = reader.text(row, 'id')
    const continues = id
      ? current && id === reader.text(current[0]!, 'id')
      : !reader.text(row, 'name') && !reader.text(row, 'handle')

    if (current && continues) current.push(row)
    else groups.push([row])
  }
  return toRowGroups(groups, group => readProduct(reader, group))
}

export const squarespace: ProductFormat<'squarespace'> = {
  name: 'squarespace',
  kind: 'products',
  recognises: keys =>
    keys.some(key => /^(?:product|variant)(?:id|type)noneditable$/.test(key)) ||
    (keys.includes('hostedimageurls') && keys.includes('onsale')),
  fieldsOf: headers => headers.map(fieldOf),
  cannotRead: ['parent', 'imagePosition'],
  groupRows,
}
