import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { variants } from '#db/schema'
import type { Field } from '#shared/importing'
import { sum } from '#shared/pricing/money'
import { fold, toSlug } from '#shared/texts/text'
import type { Actor } from '../../activity/log'
import { keepDemoProduct } from '../../catalog/products'
import { variantsOf, type Variant } from '../../catalog/queries'
import { findProductIdBySlug } from '../../catalog/slugs'
import { moveStock, startCountingStock } from '../../catalog/stock'
import { skipIfInvalid, type CellReader } from '../cells/reader'
import type { Row } from '../file/types'
import { readSku } from '../fields/common'
import { SKIPPED, type Change, type RecordFormat } from '../formats/format'
import { findMatch } from '../products/match'
import { matchVariants } from '../products/match-variants'
import type { ImportIssue } from '../issues'
import { rememberFigure } from '../stock/figures'
import type { StockReading } from '../stock/reading'
import { settleStock } from '../stock/settle'
import { inventoryFieldsOf, isInventory } from './shopify-inventory-columns'

/** A variant's units in all locations together. */
interface Count {
  row: Row
  handle: string
  options: string[]
  sku?: string | null
  /** Undefined if no location stocks it, and NaN if a row could not be read. */
  units?: number
  /** Somebody has filled in "On hand (new)". */
  isRecounted: boolean
}

function readCount(reader: CellReader, row: Row): Count {
  const values = ([1, 2, 3] as const).map(
    number => reader.line(row, `optionValue${number}`, Infinity) ?? '',
  )
  const options = values.filter(value => value && fold(value) !== 'default title')
  const handle = toSlug(reader.text(row, 'handle') ?? '')
  const sku = skipIfInvalid(() => readSku(reader, row))
  return { row, handle, options, sku, isRecounted: false }
}

function readUnits(reader: CellReader, row: Row, field: Field): number | undefined {
  const text = reader.text(row, field) ?? ''
  if (text === '' || fold(text) === 'not stocked') return undefined
  return skipIfInvalid(() => reader.stock(row, field)) ?? NaN
}

/** What the old shop has sold or set aside is on the shelf too, and is not this shop's to sell. */
function readNewCount(reader: CellReader, row: Row) {
  const counted = readUnits(reader, row, 'own:newCount')
  if (counted === undefined) return undefined

  const committed = readUnits(reader, row, 'own:committed') ?? 0
  const unavailable = readUnits(reader, row, 'own:unavailable') ?? 0
  return counted - committed - unavailable
}

async function addUp(reader: CellReader, rows: AsyncIterable<Row>): Promise<Count[]> {
  const unitFields = reader.fields.filter(field => /^(?:stock|own:location\d+)$/.test(field))
  const counts = new Map<string, Count>()

  for await (const row of rows) {
    const read = readCount(reader, row)
    const key = JSON.stringify([read.handle, read.options, read.sku])
    const count = counts.get(key) ?? read
    counts.set(key, count)

    const newCount = readNewCount(reader, row)
    const exported = unitFields.flatMap(field => readUnits(reader, row, field) ?? [])
    const units = newCount === undefined ? exported : [newCount]
    if (units.length > 0) count.units = (count.units ?? 0) + sum(units)
    if (newCount !== undefined) count.isRecounted = true
  }
  return [...counts.values()]
}

/** By its handle or, for a product that came from elsewhere, by its SKU. */
function findVariant(db: Db, count: Count) {
  const bySku = { row: count.row.number, variants: [{ ...count, row: count.row.number }] }
  const productId = findProductIdBySlug(db, count.handle) ?? findMatch(db, bySku, new Set())
  return productId ? matchVariants(variantsOf(db, productId), [count]).get(count) : undefined
}

function figureOf({ units = 0 }: Count) {
  return { units, exportMark: '' }
}

function stockFor(
  db: Db,
  reading: StockReading,
  variant: Variant,
  count: Count,
  issues: ImportIssue[],
) {
  const { backorder } = variant
  const entry = { row: count.row.number, figure: figureOf(count), variant, backorder }
  return settleStock(db, reading, entry, issues)
}

/** The variant is read again, since it may have sold or gone since the plan was made. */
function saveCount(db: Db, actor: Actor, reading: StockReading, variantId: number, count: Count) {
  const variant = db.select().from(variants).where(eq(variants.id, variantId)).get()
  if (!variant) return

  const stock = stockFor(db, reading, variant, count, [])
  rememberFigure(db, reading, variantId, figureOf(count))
  if (stock === null || stock === variant.stock) return

  const cause = { reason: 'imported', actor: actor.name } as const
  if (variant.stock === null) startCountingStock(db, variant, stock, cause)
  else moveStock(db, [{ variantId, change: stock - variant.stock }], cause)
  keepDemoProduct(db, variant.productId)
}

async function* readChanges(
  db: Db,
  reader: CellReader,
  rows: AsyncIterable<Row>,
  fileReading: StockReading,
) {
  const counts = await addUp(reader, rows)
  const isStocktake = counts.some(count => count.isRecounted)

  function changeFor(count: Count): Change {
    if (Number.isNaN(count.units)) return SKIPPED

    const variant = findVariant(db, count)
    if (!variant) {
      reader.warn(count.row, 'handle', 'stock_without_product')
      return SKIPPED
    }

    // In a stocktake, the rows without a new count are as old as the export.
    const isLeftBlank = isStocktake && !count.isRecounted && variant.stock !== null
    if (count.units === undefined || isLeftBlank) return { action: 'unchanged' }

    const meaning = count.isRecounted ? 'count' : fileReading.meaning
    const reading = { ...fileReading, meaning }
    const stock = stockFor(db, reading, variant, count, reader.issues)
    const isNowSoldOut = variant.stock === null && stock !== null && stock <= 0
    if (isNowSoldOut) reader.warn(count.row, 'handle', 'now_sold_out')

    return {
      action: stock === variant.stock ? 'unchanged' : 'update',
      save: actor => saveCount(db, actor, reading, variant.id, count),
    }
  }

  for (const count of counts) yield changeFor(count)
}

export const shopifyInventory: RecordFormat<'shopify-inventory'> = {
  name: 'shopify-inventory',
  kind: 'inventory',
  recognises: isInventory,
  fieldsOf: inventoryFieldsOf,
  needs: {},
  readChanges,
}
