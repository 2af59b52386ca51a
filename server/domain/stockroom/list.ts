import { and, asc, desc, eq, inArray, isNull, lte, sql, type SQL } from 'drizzle-orm'
import type { Db } from '#db/client'
import { products, stockRequests, variants } from '#db/schema'
import { csvFileOf } from '#platform/csv'
import { inNaturalOrder, offsetOf } from '#platform/lists'
import { countRows, listOf } from '#platform/rows'
import { letOthersIn, now } from '#platform/time'
import { currencyDigits, toDecimal } from '#shared/pricing/money'
import type { StockQuery } from '#shared/schemas/stock'
import { searchFilter } from '../catalog/editing/admin-products'
import { mayBeCommitted } from '../orders/fulfilment/committed'
import { readSettings } from '../settings/settings'
import { describeLevel, findByCode } from './levels'
import { skuCell } from '../importing/export'

const ROWS_PER_BATCH = 200
const MAX_SORTED = 20_000

/** A whole SKU or barcode finds its variant alone. Other words find products, as in their list. */
function matches(db: Db, text: string) {
  if (text === '') return undefined

  const idsWithCode = findByCode(db, text).map(variant => variant.id)
  if (idsWithCode.length > 0) return inArray(variants.id, idsWithCode)

  const productIds = db.select({ id: products.id }).from(products).where(searchFilter(db, text))
  return inArray(variants.productId, productIds)
}

function hasLevel(db: Db, level: StockQuery['level']) {
  if (level === 'low') return lte(variants.stock, readSettings(db).lowStock)
  if (level === 'out') return lte(variants.stock, 0)
  if (level === 'uncounted') return isNull(variants.stock)
  if (level === 'committed') return mayBeCommitted(db)
  if (level !== 'waiting') return undefined

  return inArray(variants.id, db.select({ id: stockRequests.variantId }).from(stockRequests))
}

function stockFilter(db: Db, { q, level }: StockQuery) {
  return and(matches(db, q), hasLevel(db, level))
}

/**
 * A few matches are found and then sorted. With many, that takes too long, so SQLite is made to walk
 * the sort's index until the page is full: a plus keeps it from using an index for the filter.
 */
function selectIds(db: Db, sort: string, total: number, filter?: SQL) {
  const direction = sort.startsWith('-') ? desc : asc
  const hasFew = total <= MAX_SORTED
  const where = hasFew ? filter : filter && sql`+(${filter})`

  if (sort.endsWith('name')) {
    const order = [products.sortName, products.id, variants.position].map(key => direction(key))
    // In a cross join, SQLite starts from the table that is named first.
    const joined = hasFew
      ? sql`${variants} cross join ${products}`
      : sql`${products} cross join ${variants}`
    return db
      .select({ id: sql<number>`${variants}.id` })
      .from(joined)
      .where(and(eq(products.id, variants.productId), where))
      .orderBy(...order)
  }

  const key = sort.endsWith('sku') ? inNaturalOrder(variants.sku) : variants.stock
  return db
    .select({ id: variants.id })
    .from(variants)
    .where(where)
    .orderBy(direction(key), direction(variants.id))
}

function readPage(db: Db, query: StockQuery, total: number, where?: SQL) {
  const sorted = selectIds(db, query.sort ?? 'name', total, where)
  const ids = sorted
    .limit(query.pageSize)
    .offset(offsetOf(query))
    .all()
    .map(row => row.id)
  const rows = db.select().from(variants).where(inArray(variants.id, ids)).all()
  return rows.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
}

export async function listStock(db: Db, query: StockQuery, showsCost: boolean) {
  const where = stockFilter(db, query)
  // A search reads much, and the page reads it again.
  if (where) await letOthersIn()
  const total = countRows(db, variants, where)
  if (where) await letOthersIn()

  const at = now()
  const items = []

  for (const variant of readPage(db, query, total, where)) {
    const level = describeLevel(db, variant)
    items.push({ id: variant.id, ...level, cost: showsCost ? variant.cost : undefined })
    // A variant may be in hundreds of open orders.
    if (level.committed > 0) await letOthersIn()
  }

  const { page, pageSize } = query
  return { items, total, page, pageSize, at }
}

async function findAllIds(db: Db, where?: SQL) {
  const { ids } = db
    .select({ ids: listOf(variants.id) })
    .from(variants)
    .where(where)
    .get()!
  await letOthersIn()
  return ids.sort((a, b) => a - b)
}

async function* stockRows(db: Db, query: StockQuery, showsCost: boolean) {
  const digits = currencyDigits(readSettings(db).currency)
  const where = stockFilter(db, query)
  const ids = await findAllIds(db, where)
  yield [
    'SKU',
    'Barcode',
    'Item',
    'On hand',
    'Committed',
    'Available',
    'Waiting',
    'Cost',
    'Counted',
  ]

  for (let start = 0; start < ids.length; start += ROWS_PER_BATCH) {
    const batch = ids.slice(start, start + ROWS_PER_BATCH)
    for (const variant of db.select().from(variants).where(inArray(variants.id, batch)).all()) {
      const { sku, barcode, name, onHand, committed, available, waiting } = describeLevel(
        db,
        variant,
      )
      const cost =
        showsCost && variant.cost !== null ? { figure: toDecimal(variant.cost, digits) } : null
      yield [
        skuCell(sku),
        skuCell(barcode),
        name,
        onHand,
        committed,
        available,
        waiting,
        cost,
        null,
      ]
    }
    await letOthersIn()
  }
}

export function exportStock(db: Db, query: StockQuery, showsCost: boolean): AsyncGenerator<string> {
  return csvFileOf(stockRows(db, query, showsCost))
}
