import { and, type SQL } from 'drizzle-orm'
import type { Db } from '#db/client'
import { documentLines, documents } from '#db/schema'
import type { Period } from '#shared/schemas/reports'
import { isGoodsOfDocument, productOfLine, productRevenue } from '../orders/accounting/revenue'
import { addUp, documentSlices } from './slices'

interface ProductRow {
  productId: number | null
  name: string
  units: number
  sales: number
  tax: number
}

const BEST_SELLERS_SHOWN = 5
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
      addUp(sums, key, row, ['units', 'sales', 'tax'])
    }
  }
  return [...sums.values()].sort((a, b) => b.sales - a.sales)
}

/** The file has them all. */
export async function showProductReport(db: Db, period: Period) {
  const rows = await sumProductRevenue(db, period)
  return { rows: rows.slice(0, PRODUCTS_SHOWN), count: rows.length }
}

export async function listBestSellers(db: Db, period: Period) {
  const rows = await sumProductRevenue(db, period)
  const sold = rows.filter(row => row.units > 0)
  return sold.sort((a, b) => b.units - a.units).slice(0, BEST_SELLERS_SHOWN)
}
