import { and, asc, desc, eq, inArray, isNull, lte, type SQL } from 'drizzle-orm'
import type { Db } from '#db/client'
import { products, stockRequests, variants } from '#db/schema'
import { csvFileOf } from '#platform/csv'
import { inNaturalOrder, offsetOf } from '#platform/lists'
import { countRows } from '#platform/rows'
import { letOthersIn, now } from '#platform/time'
import { currencyDigits, toDecimal } from '#shared/pricing/money'
import type { StockQuery } from '#shared/schemas/stock'
import { searchFilter } from '../catalog/editing/admin-products'
import { mayBeCommitted } from '../orders/fulfilment/committed'
import { readSettings } from '../settings/settings'
import { describeLevel, findByCode } from './levels'
import { skuCell } from '../importing/export'

const ROWS_PER_BATCH = 200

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

/** SQLite would sort every variant for a page. A cross join makes it walk the index of names instead. */
function selectIds(db: Db, sort: string, where?: SQL) {
  const direction = sort.startsWith('-') ? desc : asc
  const ids = db.select({ id: variants.id })

  if (sort.endsWith('name')) {
    const isItsProduct = eq(products.id, variants.productId)
    const order = [products.sortName, products.id, variants.position].map(key => direction(key))
    if (where)
      return ids
        .from(variants)
        .innerJoin(products, isItsProduct)
        .where(where)
        .orderBy(...order)
    return ids
      .from(products)
      .crossJoin(variants)
      .where(isItsProduct)
      .orderBy(...order)
  }

  const key = sort.endsWith('sku') ? inNaturalOrder(variants.sku) : variants.stock
  return ids.from(variants).where(where).orderBy(direction(key), direction(variants.id))
}

function readPage(db: Db, query: StockQuery, where?: SQL) {
  const sorted = selectIds(db, query.sort ?? 'name', where)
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
  const at = now()
  const items = []

  for (const variant of readPage(db, query, where)) {
    const level = describeLevel(db, variant)
    items.push({ id: variant.id, ...level, cost: showsCost ? variant.cost : undefined })
    // A variant may be in hundreds of open orders.
    if (level.committed > 0) await letOthersIn()
  }

  const { page, pageSize } = query
  return { items, total: countRows(db, variants, where), page, pageSize, at }
}

async function* stockRows(db: Db, query: StockQuery, showsCost: boolean) {
  const digits = currencyDigits(readSettings(db).currency)
  const where = stockFilter(db, query)
  const ids = db
    .select({ id: variants.id })
    .from(variants)
    .where(where)
    .orderBy(variants.id)
    .values()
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
    const batch = ids.slice(start, start + ROWS_PER_BATCH).map(([id]) => Number(id))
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
