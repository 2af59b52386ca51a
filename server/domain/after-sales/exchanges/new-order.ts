import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { now } from '#platform/time'
import { awaitsCard } from '#shared/orders/order'
import type { Actor } from '../../activity/log'
import { offeredManualMethods } from '../../checkout/options'
import { assertTaxIsKnown, quotedValuesOf } from '../../checkout/quote-to-order'
import type { OrderQuote } from '../../order-entry/reprice'
import { createCardPayment, resetCardPayment } from '../../orders/card-payments'
import { createOrder, nextOrderNumber, type NewOrder } from '../../orders/create'
import { addOrderEvent } from '../../orders/history'
import { announceOrder, mailBuyer } from '../../orders/mails'
import { BY_EXCHANGE } from '../../orders/paying/exchanges'
import { addToPaid } from '../../orders/paying/ledger'
import { settleIfCovered } from '../../orders/paying/receive'
import type { Order } from '../../orders/queries'
import { acceptsCards, isInTestMode } from '../../settings/connections'
import { isChargeable } from '../../stripe/amounts'

/** The new order's lines hold their stock already. `value` is what the original pays of it. */
interface Exchange {
  original: Order
  quote: OrderQuote
  value: number
}

type Method = Pick<Order, 'paymentMethod' | 'manualMethod'>

/** The difference is paid as the original was, if it still can be. */
function methodFor(db: Db, config: Config, { original, quote, value }: Exchange): Method {
  const { paymentMethod, manualMethod, currency, test } = original
  const due = quote.totals.total - value
  if (due === 0 || manualMethod) return { paymentMethod, manualMethod }

  const hasStripe = acceptsCards(db, config) && isInTestMode(db, config) === test
  if (hasStripe && isChargeable(due, currency)) return { paymentMethod, manualMethod }
  return { paymentMethod: 'manual', manualMethod: offeredManualMethods(db)[0] ?? 'transfer' }
}

function valuesOf(db: Db, config: Config, exchange: Exchange): NewOrder {
  const { userId, email, address, billingAddress, vatNumber, note } = exchange.original
  const { id, language, formatCountry, currency, pricesIncludeTax, demo, test } = exchange.original
  const buyer = { userId, email, address, billingAddress, vatNumber, note, language, formatCountry }

  return {
    ...buyer,
    ...quotedValuesOf(exchange.quote),
    ...methodFor(db, config, exchange),
    number: nextOrderNumber(db),
    exchangeOfId: id,
    currency,
    pricesIncludeTax,
    demo,
    test,
    cartId: null,
    idempotencyKey: null,
    discountId: null,
    discountCode: null,
    discountTerms: null,
    createdAt: now(),
  }
}

/** Stripe's page is opened only when the buyer asks for it, since it lasts half an hour. */
function askForDifference(db: Db, order: Order) {
  createCardPayment(db, order)
  resetCardPayment(db, order.id)
  mailBuyer(db, 'confirmation', order)
}

/** Call it inside a transaction. */
export function placeExchangeOrder(
  db: Db,
  config: Config,
  actor: Actor,
  exchange: Exchange,
): Order {
  const { original, quote, value } = exchange
  assertTaxIsKnown(quote)

  const created = createOrder(db, valuesOf(db, config, exchange), quote.lines, actor.name)
  const credited =
    value > 0 ? addToPaid(db, created, { ...BY_EXCHANGE, kind: 'payment', amount: value }) : created
  const note = `#${original.number}`
  addOrderEvent(db, created.id, { kind: 'exchange_used', amount: value, note, actor: actor.name })

  const order = settleIfCovered(db, credited, { actor: actor.name })
  if (awaitsCard(order)) askForDifference(db, order)
  else announceOrder(db, order)
  return order
}
