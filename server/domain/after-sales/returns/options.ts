import type { Db } from '#db/client'
import { variantTitle } from '#shared/catalog/products'
import { quantityIn } from '#shared/orders/refund-lines'
import { findItem } from '../../cart/items'
import { variantsOf } from '../../catalog/queries'
import { isEvenExchange } from '../exchanges/price'
import { readSettings } from '../../settings/settings'
import { getOrderByToken, linesOf, type Order, type OrderLine } from '../../orders/queries'
import { returnableUnits } from '../../orders/returns/returnable'
import { returnByOf } from '../../orders/returns/show'
import { share } from '#shared/pricing/money'
import type { BuyableLine } from '../../cart/contents'
import { plainItem, quoteWithFreeDelivery } from '../../order-entry/reprice'
import { nameWithAnswers } from '#shared/questions'

/** More would not fit a menu. */
const VARIANTS_OFFERED = 250

/** With its tax, which is the same for every variant of one price and class. */
function totalOfOne(db: Db, order: Order, item: BuyableLine, known: Map<string, number>) {
  const key = `${item.unitPrice} ${item.taxClass}`
  const unit = plainItem(item)
  if (!known.has(key)) known.set(key, quoteWithFreeDelivery(db, order, [unit]).totals.total)
  return known.get(key)!
}

/** The product's variants that are in stock. `extra` is what a unit costs more than was paid, or less. */
function replacementsFor(db: Db, order: Order, line: OrderLine) {
  const candidates = line.productId ? variantsOf(db, line.productId) : []
  const paid = share(line.total, 1, line.quantity)
  const totals = new Map<string, number>()

  return candidates.slice(0, VARIANTS_OFFERED).flatMap(variant => {
    const item = findItem(db, variant.id)
    if (!item || item.problem) return []

    const extra = isEvenExchange(db, line, item) ? 0 : totalOfOne(db, order, item, totals) - paid
    return { variantId: variant.id, title: variantTitle(variant.options) || item.name, extra }
  })
}

/** What the buyer's form offers. */
export function showReturnOptions(db: Db, token: string) {
  const order = getOrderByToken(db, token)
  const returnable = returnableUnits(db, order)
  const lines = linesOf(db, order.id).filter(line => quantityIn(returnable, line.id) > 0)

  return {
    number: order.number,
    returnBy: returnByOf(db, order),
    fee: readSettings(db).returnFee,
    lines: lines.map(line => ({
      id: line.id,
      name: nameWithAnswers(line),
      imageUrl: line.imageUrl,
      finalSale: line.finalSale,
      max: quantityIn(returnable, line.id),
      replacements: replacementsFor(db, order, line),
    })),
  }
}
