import type { ReadingChoices } from '#shared/schemas/importing'
import type { Field } from '#shared/importing'
import { invalid } from '#platform/errors'
import { headerKey, MEANINGS } from './column-names'

const FORMATS = ['plain', 'shopify', 'woocommerce'] as const

// Read even from a file of another format: someone added "Stock" to their export by hand.
const CORE: (Field | undefined)[] = ['name', 'sku', 'price', 'stock', 'description']

function recognise(headers: string[]) {
  return FORMATS.map(format => ({
    format,
    known: new Set(headers.map(MEANINGS[format]).filter(Boolean)).size,
  })).sort((a, b) => b.known - a.known)[0]!
}

/** The likeliest header among a file's first rows: the one with the most known names, or else the first and fullest of the usual width. */
export function findHeader(rows: (string | number)[][]) {
  const scores = rows.map(row => {
    const cells = row.map(String).filter(cell => cell.trim() && cell.length < 200)
    // One known word among several unknown ones is as likely to be a product's cell as a header.
    const { known } = recognise(cells)
    const alike = row.length > 1 ? rows.filter(other => other.length === row.length).length : 0
    return known > 1 ? 10_000 * known : 100 * alike + Math.min(cells.length, 99)
  })
  const score = Math.max(0, ...scores)
  return { index: Math.max(0, scores.indexOf(score)), score }
}

/** A file's format and each column's meaning: recognised first, then as the merchant mapped it. */
export function mapColumns(headers: string[], mapping: ReadingChoices['mapping'] = {}) {
  const { format } = recognise(headers)
  const fields = headers.map<Field | 'ignore' | undefined>(MEANINGS[format])
  headers.forEach((header, index) => {
    const other = FORMATS.map(name => MEANINGS[name](header)).find(Boolean)
    if (!fields[index] && CORE.includes(other) && !fields.includes(other)) fields[index] = other
  })

  for (const [column, field] of Object.entries(mapping)) {
    const index = /^\d+$/.test(column)
      ? Number(column) - 1
      : headers.findIndex(header => headerKey(header) === headerKey(column))
    if (headers[index] === undefined) throw invalid('column_unknown', 'mapping', { column })
    if (field !== 'ignore' && fields.includes(field)) fields[fields.indexOf(field)] = undefined
    fields[index] = field
  }
  // Of two columns with one meaning the first is read. The other is then reported like any unread one.
  const unique = fields.map((field, index) =>
    field === 'ignore' || fields.indexOf(field) === index ? field : undefined,
  )
  return {
    format:
      unique.includes('parent') || unique.includes('productType')
        ? ('woocommerce' as const)
        : format,
    fields: unique,
  }
}
