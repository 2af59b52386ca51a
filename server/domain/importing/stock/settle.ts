import type { Db } from '#db/client'
import type { ImportIssue } from '../issues'
import { stockAfter, type Figure } from './figures'
import type { StockReading } from './reading'

/** One variant's figure in a file. */
interface Entry {
  row: number
  figure: Figure
  /** Undefined for a variant that the import creates. */
  variant?: { id: number; stock: number | null }
  backorder: boolean
}

/** The stock to store for an entry. What the merchant would not expect gets a warning. */
export function settleStock(
  db: Db,
  reading: StockReading,
  { row, figure, variant, backorder }: Entry,
  issues: ImportIssue[],
): number | null {
  const { stock, isPassedOver } = variant
    ? stockAfter(db, reading, variant, figure)
    : { stock: figure.units, isPassedOver: false }
  if (isPassedOver) issues.push({ level: 'warning', code: 'stock_kept', row })

  if (stock === null || stock >= 0 || backorder) return stock

  const isBelowOrders = (figure.units ?? 0) >= 0 && stock !== variant?.stock
  const code = isBelowOrders ? 'stock_below_orders' : 'negative_stock'
  issues.push({ level: 'warning', code, row, details: { stock, missing: -stock } })
  return 0
}
