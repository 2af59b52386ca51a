import { and, eq, placeholder, sql } from 'drizzle-orm'
import { prepared, write, type Db } from '#db/client'
import { discounts, orders, users } from '#db/schema'
import { fullName } from '#shared/catalog'
import type { Language } from '#shared/preferences'
import type { OrderInput } from '#shared/schemas/checkout'
import { emptyCart } from '../cart/changes'
import { readContents, type Contents } from '../cart/contents'
import { findCart, type CartOwner } from '../cart/owner'
import { moveStock } from '../catalog/stock'
import { conflict, invalid } from '#platform/errors'
import { announceOrder } from '../orders/mails'
import { expectPayment } from '../orders/card-payments'
import { readSettings } from '../settings/settings'
import { now } from '#platform/time'
import { manualMethods, priceFor } from './quote'
import { nextNumber, recordOrder } from '../orders/create'
import { settle } from '../orders/status'

export interface OrderRequest extends OrderInput {
  idempotencyKey: string
  language: Language
  cardsOffered?: boolean
}

const byKey = prepared(db =>
  db
    .select()
    .from(orders)
    .where(
      and(
        eq(orders.cartId, placeholder('cartId')),
        eq(orders.idempotencyKey, placeholder('idempotencyKey')),
      ),
    ),
)

/** Refuses an order that is not the one the shopper agreed to, with the most useful reason. */
function assertAgreed(
  contents: Contents,
  { totals, units }: ReturnType<typeof priceFor>,
  request: OrderRequest,
  currency: string,
) {
  const sameUnits = request.expectedUnits === units
  if (
    units &&
    totals.total === request.expectedTotal &&
    (sameUnits || request.expectedUnits === undefined)
  )
    return
  const lacking =
    contents.lines.find(line => line.problem === 'sold_out' || line.problem === 'short') ??
    (units ? undefined : contents.lines[0])
  if (lacking && !(units && sameUnits))
    throw conflict(
      'out_of_stock',
      { name: fullName(lacking.name, lacking.title), left: lacking.maxQuantity },
      { data: { totals } },
    )
  if (!units) throw conflict('cart_empty')
  throw conflict(
    'total_changed',
    { total: { amount: totals.total, currency } },
    { data: { totals } },
  )
}

function manualMethodFor(db: Db, request: OrderRequest) {
  if (request.paymentMethod === 'stripe' && request.cardsOffered) return null
  const method =
    request.paymentMethod === 'manual' &&
    manualMethods(db).find(offered => offered === (request.manualMethod ?? offered))
  if (!method) throw invalid('payment_not_offered', 'paymentMethod')
  return method
}

/** One transaction: prices the cart again, takes the stock, counts the discount, copies it all onto an order and empties the cart. */
export function placeOrder(db: Db, owner: CartOwner, request: OrderRequest) {
  return write(db, () => {
    const cart = findCart(db, owner)
    if (!cart) throw conflict('cart_empty')
    const { email, address, language, paymentMethod, idempotencyKey } = request
    const repeated = byKey(db).get({ cartId: cart.id, idempotencyKey })
    if (repeated) return repeated

    const { currency, pricesIncludeTax } = readSettings(db)
    const contents = readContents(db, cart)
    const priced = priceFor(db, contents, {
      ...address,
      shippingMethodId: request.shippingMethodId,
    })
    assertAgreed(contents, priced, request, currency)

    const number = nextNumber(db)
    const { discount } = contents
    const lines = priced.lines.map(line => {
      const counted = moveStock(db, line.variantId, -line.quantity, {
        reason: 'sale',
        note: `#${number}`,
      })
      return { ...line, taken: counted ? line.quantity : 0 }
    })
    const order = recordOrder(
      db,
      number,
      {
        ...priced.totals,
        ...{ email, address, language, paymentMethod, idempotencyKey, currency, pricesIncludeTax },
        cartId: cart.id,
        userId: cart.userId,
        manualMethod: manualMethodFor(db, request),
        shippingMethod: priced.method.name,
        shippingTax: priced.shippingTax,
        taxRate: priced.taxRate,
        discountId: discount?.id ?? null,
        discountCode: discount?.code ?? null,
        demo: false,
        createdAt: now(),
      },
      lines,
    )

    if (discount)
      db.update(discounts)
        .set({ uses: sql`${discounts.uses} + 1` })
        .where(eq(discounts.id, discount.id))
        .run()
    if (cart.userId && request.saveAddress)
      db.update(users).set({ address }).where(eq(users.id, cart.userId)).run()
    emptyCart(db, cart)
    if (paymentMethod === 'stripe' && order.total > 0) expectPayment(db, order)
    else announceOrder(db, order)
    return order.total === 0 ? settle(db, order) : order
  })
}
