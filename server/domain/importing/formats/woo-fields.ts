import { OPTION_NUMBERS } from '#shared/importing'
import { parseFlag } from '../cells/flags'
import type { CellReader } from '../cells/reader'
import type { Row } from '../file/types'
import { readSku } from '../fields/common'
import { readUnitFacts } from '../fields/extra'
import type { IncomingStock, IncomingVariant } from './incoming'
import { readPrices } from '../fields/prices'

// The fields that WooCommerce's products and their variations both have.

interface Attribute {
  name: string
  /** A list of values in a product's row, and one value in a variation's. */
  text: string
  isVisible: boolean
}

const ENTITY = /&(amp|lt|gt|quot|#039);/g
const CHARACTER_BY_ENTITY: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  '#039': "'",
}

/** Beside 1 for published and 0 for private, the column has these for draft and pending. */
const UNPUBLISHED_CODES = ['-1', '2']

/** WordPress stores names with five characters as entities. */
export function decodeEntities(text: string): string {
  return text.replace(ENTITY, (_, name: string) => CHARACTER_BY_ENTITY[name]!)
}

export function readAttributes(reader: CellReader, row: Row): Attribute[] {
  const attributes: Attribute[] = []
  for (const number of OPTION_NUMBERS) {
    const text = reader.line(row, `optionValue${number}`, Infinity) ?? ''
    // In a sheet, a column such as "Size" holds the values and its header is the name.
    const nameInHeader = text && reader.header(`optionValue${number}`)
    const name = reader.line(row, `optionName${number}`) ?? nameInHeader
    if (!name) continue

    const isVisible = parseFlag(reader.text(row, `own:visible${number}`) ?? '') !== false
    attributes.push({ name: decodeEntities(name), text: decodeEntities(text), isVisible })
  }
  return attributes
}

/** Undefined if the file has no such column. */
export function readPublished(reader: CellReader, row: Row): boolean | undefined {
  const code = reader.text(row, 'published') ?? ''
  if (UNPUBLISHED_CODES.includes(code)) return false
  return reader.flag(row, 'published', { whenBlank: true })
}

export function hasOwnStockCount(reader: CellReader, row: Row): boolean {
  const stock = reader.text(row, 'stock')
  return Boolean(stock) && !usesParentStock(reader, row)
}

export function usesParentStock(reader: CellReader, row: Row): boolean {
  return reader.text(row, 'stock')?.toLowerCase() === 'parent'
}

function readStock(reader: CellReader, row: Row): IncomingStock {
  const onBackorder = reader.text(row, 'inStock')?.toLowerCase() === 'backorder'
  if (hasOwnStockCount(reader, row)) {
    const stock = reader.stock(row)
    const backorder = onBackorder || reader.flag(row, 'backorder', { whenBlank: false })
    return { stock, backorder }
  }

  // Its parent's count is not its own, and is no reason to sell without limit.
  if (usesParentStock(reader, row)) return {}

  const available = onBackorder || reader.flag(row, 'inStock', { whenBlank: true })
  if (!reader.hasColumn('stock')) return { available }
  return { stock: available === false ? 0 : null, backorder: onBackorder }
}

/** A row's SKU, prices and stock, as a variant without options. */
export function readSimpleVariant(reader: CellReader, row: Row): IncomingVariant {
  return {
    row: row.number,
    options: [],
    sku: readSku(reader, row),
    ...readPrices(reader, row),
    ...readStock(reader, row),
    ...readUnitFacts(reader, row),
  }
}
