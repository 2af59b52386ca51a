import { gt, sql } from 'drizzle-orm'
import type { Db } from '#db/client'
import { products } from '#db/schema'
import { measureToText } from '#shared/catalog/measures'
import { currencyDigits, toDecimal } from '#shared/pricing/money'
import { csvFile, type CsvBatch } from '#platform/csv'
import { EXEMPT_CLASS, STANDARD_CLASS } from '#shared/pricing/tax'
import { readProduct } from '../catalog/products'
import { categoryWithAncestors } from '../catalog/categories'
import { readSettings } from '../settings/settings'
import { escapeSeparators, formatDetails } from './cells/lists'
import type { StoredProduct } from './products/merge'
import { exportMarkOf } from './stock/export-mark'
import { hasFiles } from '../downloads/variant-files'

type Cell = string | number | null

/** What every row of one export has in common. */
interface ExportFormat {
  origin: string
  currencyPlaces: number
  /** How many options the file has columns for. */
  optionCount: number
}

const PRODUCT_COLUMNS = ['Title', 'Body (HTML)', 'Vendor', 'Type', 'Tags', 'Published']
const VARIANT_COLUMNS = [
  'Variant SKU',
  'Variant Inventory Tracker',
  'Variant Inventory Qty',
  'Variant Inventory Policy',
  'Variant Price',
  'Variant Compare At Price',
  'Variant Image',
]
const IMAGE_COLUMNS = ['Image Src', 'Image Position', 'Image Alt Text']
// Shopify has no columns for nested categories or for featuring.
const LAST_COLUMNS = ['Status', 'Pinecart Categories', 'Pinecart Featured']

// These come after all others, so that no earlier column has moved.
const MORE_PRODUCT_COLUMNS = [
  'SEO Title',
  'SEO Description',
  'Pinecart Tax Class',
  'Pinecart Details',
]
const MORE_VARIANT_COLUMNS = [
  'Variant Grams',
  'Variant Barcode',
  'Variant Requires Shipping',
  'Variant Taxable',
  'Pinecart Sale Price',
  'Pinecart Sale Starts',
  'Pinecart Sale Ends',
  'Pinecart Exported Stock',
  'Pinecart Contents',
  'Pinecart Variant Tax Class',
]
const MAKING_COLUMNS = [
  'Pinecart Questions',
  'Pinecart Lead Days',
  'Pinecart No Withdrawal',
  'Pinecart Download',
]
const SAFETY_COLUMNS = ['Pinecart Manufacturer', 'Pinecart Warnings']

const SHOPIFY_OPTION_COUNT = 3
const PRODUCTS_PER_BATCH = 50
const ROWS_PER_BATCH = 200

/**
 * Excel would drop leading zeros, round a long number, read 1e5 as one, and swallow an apostrophe.
 */
const CHANGED_BY_EXCEL = /^(?:0\d*$|\d{12,}$|\d+e\d+$|'(?!'*[=+\-@]))/i

function blankCells(columns: string[]): Cell[] {
  return columns.map(() => null)
}

function flagCell(value: boolean): Cell {
  return value ? 'TRUE' : 'FALSE'
}

function moneyCell(amount: number | null, format: ExportFormat): Cell {
  return amount === null ? null : toDecimal(amount, format.currencyPlaces)
}

function urlCell(url: string | null, format: ExportFormat): Cell {
  return url?.startsWith('/') ? format.origin + url : url
}

/** Like Shopify, this adds an apostrophe to keep a SKU as text. */
export function skuCell(sku: string | null): Cell {
  return sku && CHANGED_BY_EXCEL.test(sku) ? `'${sku}` : sku
}

function productCells(product: StoredProduct, categoryPaths: string[][]): Cell[] {
  const type = categoryPaths[0]?.at(-1) ?? null
  const tags = product.tags.map(escapeSeparators).join(', ')
  const published = flagCell(product.status === 'active')
  return [product.name, product.descriptionHtml, product.vendor, type, tags, published]
}

/** Shopify gives a product without options the option "Title", with the value "Default Title". */
function optionCells({ options, variants }: StoredProduct, index: number, format: ExportFormat) {
  const allNames = options.length > 0 ? options.map(option => option.name) : ['Title']
  const names = index === 0 ? allNames : []
  const variant = variants[index]
  const values = variant?.options.length === 0 ? ['Default Title'] : variant?.options

  const cells: Cell[] = []
  for (let position = 0; position < format.optionCount; position++) {
    cells.push(names[position] ?? null, values?.[position] ?? null)
  }
  return cells
}

function variantCells(product: StoredProduct, index: number, format: ExportFormat): Cell[] {
  const variant = product.variants[index]
  if (!variant) return blankCells(VARIANT_COLUMNS)

  const tracker = variant.stock === null ? null : 'shopify'
  const policy = variant.backorder ? 'continue' : 'deny'
  return [
    skuCell(variant.sku),
    tracker,
    variant.stock,
    policy,
    moneyCell(variant.price, format),
    moneyCell(variant.compareAt, format),
    urlCell(variant.imageUrl, format),
  ]
}

function imageCells(product: StoredProduct, index: number, format: ExportFormat): Cell[] {
  const image = product.images[index]
  if (!image) return blankCells(IMAGE_COLUMNS)
  return [urlCell(image.url, format), index + 1, image.alt]
}

function lastCells(product: StoredProduct, categoryPaths: string[][]): Cell[] {
  const categories = categoryPaths.map(path => path.map(escapeSeparators).join(' > '))
  return [product.status, categories.join(', '), flagCell(product.featured)]
}

function moreProductCells({
  searchTitle,
  searchDescription,
  taxClass,
  details,
}: StoredProduct): Cell[] {
  return [searchTitle, searchDescription, taxClass, formatDetails(details)]
}

function moreVariantCells(
  db: Db,
  product: StoredProduct,
  index: number,
  format: ExportFormat,
): Cell[] {
  const variant = product.variants[index]
  if (!variant) return blankCells(MORE_VARIANT_COLUMNS)

  const { weight, barcode, sale, measure } = variant
  return [
    weight,
    skuCell(barcode),
    flagCell(product.needsShipping),
    flagCell((variant.taxClass ?? product.taxClass) !== EXEMPT_CLASS),
    moneyCell(sale?.price ?? null, format),
    sale?.startsOn ?? null,
    sale?.endsOn ?? null,
    exportMarkOf(db, variant),
    measure && measureToText(measure),
    // A blank means the product's class.
    variant.taxClass === STANDARD_CLASS ? 'standard' : variant.taxClass,
  ]
}

function categoryPath(db: Db, categoryId: number): string[] {
  return categoryWithAncestors(db, categoryId).map(category => category.name)
}

/** Files do not come along, so another shop is told that it needs them. */
function makingCells(product: StoredProduct): Cell[] {
  const { questions, leadDays, noWithdrawal, awaitsFile, variants } = product
  const isDownload = awaitsFile || variants.some(hasFiles)
  const questionsCell = questions.length > 0 ? JSON.stringify(questions) : null
  return [questionsCell, leadDays, flagCell(noWithdrawal), flagCell(isDownload)]
}

/** A row holds one variant and one picture. Only the first also holds the product's own fields. */
function productRows(db: Db, id: number, format: ExportFormat): Cell[][] {
  const product = readProduct(db, id)
  const categoryPaths = product.categoryIds.map(categoryId => categoryPath(db, categoryId))
  const rowCount = Math.max(product.variants.length, product.images.length)

  return Array.from({ length: rowCount }, (_, index) => {
    const isFirst = index === 0
    const start = isFirst ? productCells(product, categoryPaths) : blankCells(PRODUCT_COLUMNS)
    const end = isFirst ? lastCells(product, categoryPaths) : blankCells(LAST_COLUMNS)
    const more = isFirst ? moreProductCells(product) : blankCells(MORE_PRODUCT_COLUMNS)
    const safety = isFirst ? [product.manufacturer, product.warnings] : blankCells(SAFETY_COLUMNS)
    const making = isFirst ? makingCells(product) : blankCells(MAKING_COLUMNS)
    return [
      product.slug,
      ...start,
      ...optionCells(product, index, format),
      ...variantCells(product, index, format),
      ...imageCells(product, index, format),
      ...end,
      ...more,
      ...moreVariantCells(db, product, index, format),
      ...safety,
      isFirst ? flagCell(product.giftCard) : null,
      moneyCell(product.variants[index]?.cost ?? null, format),
      isFirst ? flagCell(product.finalSale) : null,
      ...making,
    ]
  })
}

function headerRow({ optionCount }: ExportFormat): string[] {
  const optionColumns: string[] = []
  for (let number = 1; number <= optionCount; number++) {
    optionColumns.push(`Option${number} Name`, `Option${number} Value`)
  }
  return [
    'Handle',
    ...PRODUCT_COLUMNS,
    ...optionColumns,
    ...VARIANT_COLUMNS,
    ...IMAGE_COLUMNS,
    ...LAST_COLUMNS,
    ...MORE_PRODUCT_COLUMNS,
    ...MORE_VARIANT_COLUMNS,
    ...SAFETY_COLUMNS,
    'Gift Card',
    'Cost per item',
    'Pinecart Final Sale',
    ...MAKING_COLUMNS,
  ]
}

function largestOptionCount(db: Db): number {
  const largest = sql<number | null>`max(json_array_length(${products.options}))`
  const row = db.select({ largest }).from(products).get()
  return row?.largest ?? 0
}

function nextProductIds(db: Db, afterId: number): number[] {
  const batch = db
    .select({ id: products.id })
    .from(products)
    .where(gt(products.id, afterId))
    .orderBy(products.id)
    .limit(PRODUCTS_PER_BATCH)
    .all()
  return batch.map(product => product.id)
}

/** A batch ends early after a product with many variants. */
function readBatch(db: Db, afterId: number, format: ExportFormat): CsvBatch {
  const batch: CsvBatch = { rows: [] }
  for (const id of nextProductIds(db, afterId)) {
    batch.rows.push(...productRows(db, id, format))
    batch.lastId = id
    if (batch.rows.length >= ROWS_PER_BATCH) break
  }
  return batch
}

/**
 * The whole catalogue as a Shopify product CSV. `origin` makes the URLs of the shop's own pictures
 * absolute.
 */
export function exportCatalog(db: Db, origin: string): AsyncGenerator<string> {
  const { currency } = readSettings(db)
  const format: ExportFormat = {
    origin,
    currencyPlaces: currencyDigits(currency),
    optionCount: Math.max(SHOPIFY_OPTION_COUNT, largestOptionCount(db)),
  }

  return csvFile(headerRow(format), afterId => readBatch(db, afterId, format))
}
