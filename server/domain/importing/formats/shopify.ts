import { PRODUCT_STATUSES } from '#shared/catalog'
import { toSlug } from '#shared/text'
import { OPTION_NUMBERS } from '#shared/importing'
import { unlessRefused, type Reader } from '../cells/reader'
import { readFlag, readList, readPath, readPaths, withParagraphs } from '../cells/text'
import type { Row } from '../file/table'
import {
  description,
  groupBy,
  pictures,
  prices,
  sku,
  type Incoming,
  type IncomingVariant,
} from './incoming'

// A plain sheet is read here too: it is a Shopify file with friendlier headers and, mostly, one row to a product.

type OptionNumber = (typeof OPTION_NUMBERS)[number]

function status(read: Reader, row: Row) {
  const published = read.flag(row, 'published', true)
  const word = read.raw(row, 'status')?.toLowerCase()
  if (published === undefined && word === undefined) return undefined
  const named = PRODUCT_STATUSES.find(status => status === word)
  if (word && !named && !['published', 'publish'].includes(word) && !readFlag(word)) {
    read.warn(row, 'status', 'status_unknown')
    return 'draft'
  }
  return named === 'archived'
    ? named
    : published === false || named === 'draft'
      ? 'draft'
      : 'active'
}

function stock(read: Reader, row: Row) {
  if (read.raw(row, 'tracker') === '') return { stock: null }
  const counted = read.stock(row)
  if (typeof counted === 'number') return { stock: counted }
  if (read.inStockCounts && /^\d{1,9}$/.test(read.raw(row, 'inStock') ?? ''))
    return { stock: Number(read.raw(row, 'inStock')) }
  const available = read.flag(row, 'inStock', true)
  return counted === undefined
    ? { available }
    : { stock: read.has('tracker') || available === false ? 0 : null }
}

function variant(read: Reader, row: Row, numbers: OptionNumber[]): IncomingVariant {
  return {
    row: row.number,
    options: numbers.map(
      number =>
        read.line(row, `optionValue${number}`) ||
        read.refuse(row, `optionValue${number}`, 'option_value_missing'),
    ),
    sku: sku(read, row),
    ...prices(read, row),
    ...stock(read, row),
    backorder: read.flag(row, 'backorder', false),
    imageUrl: read.has('variantImage')
      ? (pictures(read, row, 'variantImage')[0]?.url ?? null)
      : undefined,
  }
}

function categories(read: Reader, row: Row) {
  const [list, single] = [read.line(row, 'categories', Infinity), read.line(row, 'category')]
  if (list) return readPaths(list)
  if (single)
    return [read.format === 'plain' ? readPath(single) : [single]].filter(path => path.length)
  return (list ?? single) === undefined ? undefined : []
}

function gallery(read: Reader, rows: Row[]) {
  const position = (row: Row) => Number(read.raw(row, 'imagePosition')) || Number.MAX_SAFE_INTEGER
  return rows
    .toSorted((a, b) => position(a) - position(b))
    .flatMap(row =>
      pictures(read, row, 'images', read.line(row, 'imageAlt', Infinity)?.slice(0, 512)),
    )
}

/** A sheet's closing sum, or a rule drawn with punctuation. */
const NO_PRODUCT =
  /^(?:(?:grand |sub)?total|sum|summe|gesamt|итого|ukupno|toplam|[-=_`*#~]{3,}):?$/i

function product(read: Reader, rows: Row[]): Incoming | undefined {
  const head = rows.find(row => read.raw(row, 'name')) ?? rows[0]!
  if (
    NO_PRODUCT.test(read.raw(head, 'name') ?? '') &&
    !read.raw(head, 'handle') &&
    !read.raw(head, 'sku')
  ) {
    read.warn(head, 'name', 'not_a_product')
    return undefined
  }
  const columns = OPTION_NUMBERS.filter(number => read.has(`optionValue${number}`))
  const isVariant = (row: Row) =>
    row === head ||
    read.raw(row, 'price') ||
    read.raw(row, 'sku') ||
    columns.some(number => read.raw(row, `optionValue${number}`))
  const variantRows = rows.filter(isVariant)
  const numbers = columns
    .filter(number => variantRows.some(row => read.raw(row, `optionValue${number}`)))
    .filter(
      number =>
        variantRows.length > 1 ||
        !/^(title)?=default title$/i.test(
          `${read.raw(head, `optionName${number}`) ?? ''}=${read.raw(head, `optionValue${number}`)}`,
        ),
    )
  const optionName = (number: OptionNumber) =>
    rows.map(row => read.line(row, `optionName${number}`)).find(Boolean) ??
    (read.format === 'plain' ? read.header(`optionValue${number}`) : '')

  const [html, tags, handle, id] = [
    read.raw(head, 'description'),
    read.line(head, 'tags', Infinity),
    read.line(head, 'handle'),
    read.line(head, 'id'),
  ]
  const ofVariants = {
    row: head.number,
    handle: handle ? toSlug(handle) || undefined : undefined,
    optionNames: columns.length ? numbers.map(optionName) : undefined,
    variants: variantRows.flatMap(row => unlessRefused(() => variant(read, row, numbers)) ?? []),
  }
  // The product's first row has been filtered out of the file. The blanks in the others say nothing about it.
  if (handle && read.raw(head, 'name') === '') return ofVariants
  return {
    ...ofVariants,
    sourceId: id ? `sheet:${id}` : undefined,
    name: read.line(head, 'name') || undefined,
    descriptionHtml:
      html && description(read, head, read.format === 'plain' ? withParagraphs(html) : html),
    status: status(read, head),
    featured: read.flag(head, 'featured', false),
    vendor: read.line(head, 'vendor'),
    tags: tags === undefined ? undefined : readList(tags),
    categories: categories(read, head),
    images: read.has('images') ? gallery(read, rows) : undefined,
  }
}

/** Rows with one handle are one product. Without handles, so are rows of one name that differ by an option. */
export function shopifyProducts(read: Reader, rows: Row[]) {
  const key = (row: Row) =>
    read.raw(row, 'handle')?.toLowerCase() ||
    (read.raw(row, 'optionValue1') && read.raw(row, 'name')) ||
    `\n${row.number}`
  return [...groupBy(rows, key).values()].map(group => ({
    rows: group,
    read: () => product(read, group),
  }))
}
