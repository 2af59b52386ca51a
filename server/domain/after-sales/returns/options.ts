import type { Db } from '#db/client'
import { fullName, variantTitle } from '#shared/catalog/products'
import { quantityIn } from '#shared/orders/refund-lines'
import { findItem } from '../../cart/items'
import { variantsOf } from '../../catalog/queries'
import { isEvenExchange } from '../exchanges/price'
import { readSettings } from '../../settings/settings'
import { getOrderByToken, linesOf, type OrderLine } from '../../orders/queries'
import { returnableUnits } from '../../orders/returns/returnable'
import { returnByOf } from '../../orders/returns/show'

/** More would not fit a menu. */
const VARIANTS_OFFERED = 250

/** The product's variants that are in stock. `price` is null for one that costs nothing more. */
function replacementsFor(db: Db, line: OrderLine) {
  const candidates = line.productId ? variantsOf(db, line.productId) : []

  return candidates.slice(0, VARIANTS_OFFERED).flatMap(variant => {
    const item = findItem(db, variant.id)
    if (!item || item.problem) return []

    const price = isEvenExchange(db, line, item) ? null : item.unitPrice
    return { variantId: variant.id, title: variantTitle(variant.options) || item.name, price }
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
      name: fullName(line.name, line.title),
      imageUrl: line.imageUrl,
      finalSale: line.finalSale,
      max: quantityIn(returnable, line.id),
      replacements: replacementsFor(db, line),
    })),
  }
}
