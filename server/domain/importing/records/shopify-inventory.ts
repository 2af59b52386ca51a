import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { variants } from '#db/schema'
import { fold, toSlug } from '#shared/text'
import type { Actor } from '../../activity/log'
import { variantsOf } from '../../catalog/queries'
import { findProductIdBySlug } from '../../catalog/slugs'
import { moveStock, startCountingStock } from '../../catalog/stock'
import { skipIfInvalid, type CellReader } from '../cells/reader'
import { shopifyOptionField } from '../file/column-names'
import { fieldsByHeader, headerKey } from '../file/header-key'
import type { Row } from '../file/table'
import { readSku } from '../formats/common-fields'
import { SKIPPED, type Change, type RecordFormat } from '../formats/format'
import { findMatch } from '../match'
import { matchVariants } from '../match-variants'

/** A variant's units in all locations together. */
interface Count {
  row: Row
  handle: string
  options: string[]
  sku?: string | null
  /** Undefined if no location stocks it, and NaN if a row could not be read. */
  units?: number
}

const FIELDS = fieldsByHeader({
  handle: 'Handle',
  sku: 'SKU',
  stock: 'Available (not editable)|Available',
  // "On hand" includes goods that are sold already.
  'own:unused':
    'Title|Location|On hand|On hand (current)|Committed|Committed (not editable)|Unavailable|Unavailable (not editable)',
})

const OWN_HEADERS = /^(?:hscode|coo|onhand(?:current|new)|availablenoteditable)$/

function readCount(reader: CellReader, row: Row): Count {
  const values = ([1, 2, 3] as const).map(
    number => reader.line(row, `optionValue${number}`, Infinity) ?? '',
  )
  const options = values.filter(value => value && fold(value) !== 'default title')
  const handle = toSlug(reader.text(row, 'handle') ?? '')
  return { row, handle, options, sku: skipIfInvalid(() => readSku(reader, row)) }
}

function readUnits(reader: CellReader, row: Row): number | undefined {
  const text = reader.text(row, 'stock') ?? ''
  if (text === '' || fold(text) === 'not stocked') return undefined
  return skipIfInvalid(() => reader.stock(row)) ?? NaN
}

async function addUp(reader: CellReader, rows: AsyncIterable<Row>): Promise<Iterable<Count>> {
  const counts = new Map<string, Count>()

  for await (const row of rows) {
    const read = readCount(reader, row)
    const key = JSON.stringify([read.handle, read.options, read.sku])
    const count = counts.get(key) ?? read
    counts.set(key, count)

    const units = readUnits(reader, row)
    if (units !== undefined) count.units = (count.units ?? 0) + units
  }
  return counts.values()
}

/** By its handle or, for a product that came from elsewhere, by its SKU. */
function findVariant(db: Db, count: Count) {
  const bySku = { row: count.row.number, variants: [{ ...count, row: count.row.number }] }
  const productId = findProductIdBySlug(db, count.handle) ?? findMatch(db, bySku, new Set())
  return productId ? matchVariants(variantsOf(db, productId), [count]).get(count) : undefined
}

/** The variant is read again, since it may have sold or gone since the plan was made. */
function setStock(db: Db, actor: Actor, variantId: number, stock: number) {
  const variant = db.select().from(variants).where(eq(variants.id, variantId)).get()
  if (!variant) return

  const cause = { reason: 'imported', actor: actor.name } as const
  if (variant.stock === null) startCountingStock(db, variant, stock, cause)
  else moveStock(db, [{ variantId, change: stock - variant.stock }], cause)
}

function changeFor(db: Db, reader: CellReader, count: Count): Change {
  const { row, units } = count
  if (Number.isNaN(units)) return SKIPPED

  const variant = findVariant(db, count)
  if (!variant) {
    reader.warn(row, 'handle', 'stock_without_product')
    return SKIPPED
  }
  if (units === undefined) return { action: 'unchanged' }

  const stock = variant.backorder ? units : Math.max(0, units)
  if (stock !== units) reader.warn(row, undefined, 'negative_stock', { stock: units })
  if (variant.stock === null && stock <= 0) reader.warn(row, 'handle', 'now_sold_out')

  if (stock === variant.stock) return { action: 'unchanged' }
  return { action: 'update', save: actor => setStock(db, actor, variant.id, stock) }
}

async function* readChanges(db: Db, reader: CellReader, rows: AsyncIterable<Row>) {
  for (const count of await addUp(reader, rows)) yield changeFor(db, reader, count)
}

export const shopifyInventory: RecordFormat<'shopify-inventory'> = {
  name: 'shopify-inventory',
  kind: 'inventory',

  recognises(keys) {
    const hasLocations = keys.includes('location') && keys.includes('available')
    const hasPrices = keys.some(key => key.includes('price'))
    return (
      keys.includes('handle') &&
      !hasPrices &&
      (hasLocations || keys.some(key => OWN_HEADERS.test(key)))
    )
  },

  fieldsOf: headers =>
    headers.map(headerKey).map(key => FIELDS.get(key) ?? shopifyOptionField(key)),
  needs: { stock: 'Available' },
  readChanges,
}
