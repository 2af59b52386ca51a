import { and, type SQL } from 'drizzle-orm'
import type { Db } from '#db/client'
import { documentLines, documents } from '#db/schema'
import type { Period } from '#shared/schemas/reports'
import { isGoodsOfDocument, productOfLine, productRevenue } from '../orders/accounting/revenue'
import { addUp, documentSlices } from './slices'
import { sum } from '#shared/pricing/money'

interface ProductRow {
  productId: number | null
  name: string
  units: number
  sales: number
  tax: number
  cost: number
  uncosted: number
}

const PRODUCTS_SHOWN = 100

/** A cross join makes SQLite start from the table that is named first. */
function selectSales(db: Db, whichDocuments?: SQL) {
  return db
    .select(productRevenue)
    .from(documents)
    .crossJoin(documentLines)
    .where(and(whichDocuments, isGoodsOfDocument))
    .groupBy(productOfLine)
}

/** Every product of the period, highest sales first. */
export async function sumProductRevenue(db: Db, period: Period): Promise<ProductRow[]> {
  const sums = new Map<string, ProductRow>()
  for await (const slice of documentSlices(db, period)) {
    for (const row of selectSales(db, slice).all()) {
      const key = row.productId ? `#${row.productId}` : ` ${row.name}`
      addUp(sums, key, row, ['units', 'sales', 'tax', 'cost', 'uncosted'])
    }
  }
  return [...sums.values()].sort((a, b) => b.sales - a.sales)
}

/** Of the units whose cost is known. Null if there are none. */
export function marginOf({ sales, tax, cost, uncosted }: ProductRow): number | null {
  const costedSales = sales - tax - uncosted
  return costedSales === 0 && cost === 0 ? null : costedSales - cost
}

/** The file has them all. */
export async function showProductReport(db: Db, period: Period) {
  const rows = await sumProductRevenue(db, period)
  return {
    rows: rows.slice(0, PRODUCTS_SHOWN).map(row => ({ ...row, margin: marginOf(row) })),
    count: rows.length,
    margin: sum(rows.map(row => marginOf(row) ?? 0)),
    uncosted: sum(rows.map(row => row.uncosted)),
  }
}
