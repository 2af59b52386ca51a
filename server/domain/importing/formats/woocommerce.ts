import type { Reader } from '../cells/reader'
import { readList, readPaths, withParagraphs } from '../cells/text'
import type { Row } from '../file/table'
import { description, groupBy, pictures, sku, type Incoming } from './incoming'
import {
  attributes,
  countsStock,
  isPublished,
  plain,
  simpleVariant,
  variations,
} from './woo-variants'

const typesOf = (read: Reader, row: Row) =>
  readList(read.raw(row, 'productType')?.toLowerCase() ?? '')
const kindOf = (read: Reader, row: Row) =>
  typesOf(read, row).find(type => type !== 'virtual' && type !== 'downloadable')
const isVariation = (read: Reader, row: Row) =>
  read.has('productType') ? kindOf(read, row) === 'variation' : Boolean(read.raw(row, 'parent'))

function status(read: Reader, row: Row) {
  const published = isPublished(read, row)
  if (
    published === false ||
    ['hidden', 'search'].includes(read.raw(row, 'visibility')?.toLowerCase() ?? '')
  )
    return 'draft'
  return published && 'active'
}

function descriptionHtml(read: Reader, row: Row) {
  const parts = [read.raw(row, 'shortDescription'), read.raw(row, 'description')].filter(
    part => part !== undefined,
  )
  // The exporter writes a line break as \n, and a real \n with its backslash doubled.
  const html = [...new Set(parts)]
    .map(part =>
      withParagraphs(part.replace(/\n?(\\?)\\n/g, (_, escaped) => (escaped ? '\\n' : '\n'))),
    )
    .join('')
  return parts.length ? description(read, row, html) : undefined
}

function variantsOf(read: Reader, row: Row, children: Row[]) {
  if (children.length) {
    if (countsStock(read, row) && !children.every(child => countsStock(read, child)))
      read.warn(row, 'stock', 'stock_shared')
    return variations(read, row, children)
  }
  if (attributes(read, row).length) read.warn(row, undefined, 'attributes_unread')
  return {
    optionNames: kindOf(read, row) === 'simple' ? [] : undefined,
    variants: [simpleVariant(read, row)],
    shared: false,
  }
}

function product(read: Reader, row: Row, children: Row[]): Incoming | undefined {
  const kind = kindOf(read, row) ?? 'simple'
  if (kind === 'variation') {
    // Its parent may be in the shop already, where the SKU can find it.
    return sku(read, row)
      ? { row: row.number, variants: [simpleVariant(read, row)] }
      : read.refuse(row, 'parent', 'parent_missing')
  }
  if (kind !== 'simple' && kind !== 'variable') {
    read.warn(row, 'productType', 'type_skipped')
    return undefined
  }

  const [id, code, name, vendor] = [
    read.line(row, 'id'),
    sku(read, row),
    read.line(row, 'name'),
    read.line(row, 'vendor'),
  ]
  const [tags, categories] = [
    read.line(row, 'tags', Infinity),
    read.line(row, 'categories', Infinity),
  ]
  const { optionNames, variants, shared } = variantsOf(read, row, children)
  return {
    row: row.number,
    sourceId: id ? `woo:${id}` : code && kind === 'variable' ? `sku:${code}` : undefined,
    name: name ? plain(name) : undefined,
    descriptionHtml: descriptionHtml(read, row),
    status: shared ? 'draft' : status(read, row),
    featured: read.flag(row, 'featured', false),
    vendor: vendor && readList(plain(vendor)).join(', '),
    tags: tags === undefined ? undefined : readList(plain(tags)),
    categories:
      categories === undefined ? undefined : readPaths(categories).map(path => path.map(plain)),
    images: read.has('images') ? pictures(read, row, 'images') : undefined,
    optionNames,
    variants,
  }
}

/** A variation names its parent by SKU or as id:123, and may come before it. */
export function wooProducts(read: Reader, rows: Row[]) {
  const waiting = groupBy(
    rows.filter(row => isVariation(read, row)),
    row => read.raw(row, 'parent')?.replace(/^id:\s*/i, 'id:') ?? '',
  )
  const families = rows
    .filter(row => !isVariation(read, row))
    .map(row => {
      const keys = [`id:${read.raw(row, 'id')}`, read.raw(row, 'sku') || '\n']
      const children = keys
        .flatMap(key => waiting.get(key) ?? [])
        .sort((a, b) => a.number - b.number)
      keys.forEach(key => waiting.delete(key))
      return { row, children }
    })
  const orphans = [...waiting.values()].flat().map(row => ({ row, children: [] }))
  return [...families, ...orphans].map(({ row, children }) => ({
    rows: [row, ...children],
    read: () => product(read, row, children),
  }))
}
