import { share } from '../pricing/money'
import type { BulkChange } from '../schemas/products'
import { HUNDRED_PERCENT } from '../pricing/tax'

export type PriceChange = NonNullable<BulkChange['price']>

/** The form's preview and the server both go by this. */
export function changedPrice(price: number | null, { kind, value }: PriceChange): number | null {
  if (kind === 'set') return value
  if (price === null) return null
  if (kind === 'amount') return price + value
  return share(price, HUNDRED_PERCENT + value, HUNDRED_PERCENT)
}
