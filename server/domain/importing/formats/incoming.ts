import type { Picture } from '#shared/catalog'
import { pictureUrl } from '#shared/schemas/common'
import type { Field } from '#shared/importing'
import type { ProductDraft } from '../../catalog/products'
import type { VariantDraft } from '../../catalog/variants'
import { cleanHtml } from '#platform/html'
import type { Reader } from '../cells/reader'
import { possibleDays, readUrls } from '../cells/text'
import type { Row } from '../file/table'

/** A product as a file describes it. What is undefined, the file does not speak of. */
export interface Incoming extends Partial<
  Pick<
    ProductDraft,
    'name' | 'status' | 'featured' | 'vendor' | 'tags' | 'images' | 'descriptionHtml'
  >
> {
  row: number
  handle?: string
  sourceId?: string
  categories?: string[][]
  /** An empty name is one that the file does not give. */
  optionNames?: string[]
  variants: IncomingVariant[]
}

export interface IncomingVariant extends Partial<Omit<VariantDraft, 'id'>> {
  row: number
  options: string[]
  /** In place of `price`, from a file that has a regular price and a sale price. */
  regular?: number | null
  sale?: number | null
  /** From a file that says whether it is in stock, but has no column for how many. */
  available?: boolean
}

export function description(read: Reader, row: Row, html: string) {
  const [, element] = /<(script|iframe|style|video|audio|object|embed|form|svg)\b/i.exec(html) ?? []
  if (element) read.warn(row, undefined, 'markup_removed', { element: element.toLowerCase() })
  return cleanHtml(html)
}

export function pictures(read: Reader, row: Row, field: Field, alt = ''): Picture[] {
  const text = read.raw(row, field) ?? ''
  // Shopify gives each picture a row of its own.
  return (text && read.format === 'shopify' ? [text] : readUrls(text))
    .map(url => url.replace(/^\/\//, 'https://').replaceAll(' ', '%20'))
    .flatMap(url => {
      if (pictureUrl.safeParse(url).success) return { url: read.localUrl(url), alt }
      read.warn(row, field, 'not_a_link')
      return []
    })
}

/** A leading apostrophe only tells a spreadsheet to keep the SKU as text. */
export function sku(read: Reader, row: Row) {
  const text = read.line(row, 'sku')
  if (text && /^\d[.,]\d+E\+\d+$/.test(text)) read.warn(row, 'sku', 'sku_mangled')
  // `line` has already taken an apostrophe that stood before a formula's sign.
  return text === undefined ? undefined : text.replace(/^'(?!'*[=+\-@])/, '') || null
}

function saleRuns(read: Reader, row: Row) {
  const holds = (field: 'saleFrom' | 'saleTo', test: (day: string) => boolean) => {
    const text = read.raw(row, field)
    const verdicts = new Set(text ? possibleDays(text).map(test) : [true])
    return verdicts.size === 1 ? verdicts.has(true) : read.refuse(row, field, 'date_unsure')
  }
  const [started, unfinished] = [
    holds('saleFrom', day => day <= read.today),
    holds('saleTo', day => day >= read.today),
  ]
  if (unfinished && (!started || read.raw(row, 'saleTo')))
    read.warn(row, started ? 'saleTo' : 'saleFrom', 'sale_dates')
  return started && unfinished
}

export function prices(read: Reader, row: Row) {
  const [price, compareAt, sale] = [
    read.money(row, 'price'),
    read.money(row, 'compareAt'),
    read.money(row, 'salePrice'),
  ]
  if (price === null) read.warn(row, 'price', 'no_price')
  if (read.format !== 'woocommerce' && sale === undefined) return { price, compareAt }
  return {
    regular: price,
    sale: typeof sale === 'number' && !saleRuns(read, row) ? null : sale,
    compareAt,
  }
}

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string) {
  const groups = new Map<string, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}
