import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { conflict } from '#platform/errors'
import { writeOnce, type RequestKey } from '#platform/idempotency'
import { totalOf } from '#shared/orders/refund-lines'
import type { ReceiveInput } from '#shared/schemas/returns'
import type { Actor } from '../../activity/log'
import { placeExchangeOrder } from '../exchanges/new-order'
import { refundToBuyer, refundToExchange } from '../exchanges/settle'
import { readToday } from '../../settings/settings'
import { completeReminder } from '../../todos/reminders'
import { restockReturn } from '../../orders/fulfilment/restock'
import { addOrderEvent, logOrderActivity } from '../../orders/history'
import { mailBuyer } from '../../orders/mails'
import { getOrder, type Order } from '../../orders/queries'
import { sendPromisedRefunds } from '../../orders/refunds/stripe-requests'
import { holdReplacements, releaseHeld } from '../../orders/returns/holds'
import { describeOutcome, outcomeOf, type ReturnOutcome } from './outcome'
import {
  getOpenReturn,
  getReturn,
  linesOfReturn,
  updateReturn,
  updateReturnLine,
  type ReturnLine,
} from '../../orders/returns/queries'
import { returnText } from '../../orders/returns/show'

/** What is held for units that have come passes to the new order, and the rest goes back. */
function storeLines(db: Db, order: Order, returnId: number, received: ReturnLine[], actor: string) {
  for (const stored of linesOfReturn(db, returnId)) {
    const { id, quantity, damaged, exchangeFor } = received.find(line => line.id === stored.id)!
    releaseHeld(db, order, stored, actor, exchangeFor ? quantity : 0)
    updateReturnLine(db, id, { quantity, damaged, exchangeFor, held: 0 })
  }
}

/** Another refund or a new fee may have changed the amounts since staff saw them. */
function assertAsExpected(outcome: ReturnOutcome, { expected }: ReceiveInput) {
  if (!expected) return

  const { refund, due } = describeOutcome(outcome)
  if (refund !== expected.refund || due !== expected.due) throw conflict('return_changed')
}

function receive(db: Db, config: Config, actor: Actor, id: number, input: ReceiveInput) {
  const row = getOpenReturn(db, id)
  const order = getOrder(db, row.orderId)

  // A parcel may come before anybody has accepted it.
  if (row.status === 'requested') {
    holdReplacements(db, order, outcomeOf(db, order, row, input).lines, actor.name)
  }

  const outcome = outcomeOf(db, order, row, input)
  assertAsExpected(outcome, input)

  const { lines, quote, forExchange, forBuyer, feeLines } = outcome
  storeLines(db, order, id, lines, actor.name)
  restockReturn(db, order, lines, actor.name)

  const fee = totalOf(feeLines) > 0 ? { feeLines } : {}
  updateReturn(db, id, { status: 'received', receivedOn: readToday(db), ...fee })
  completeReminder(db, 'return', id)
  addOrderEvent(db, order.id, {
    kind: 'return_received',
    note: returnText(db, id),
    actor: actor.name,
  })
  mailBuyer(db, 'returnReceived', order, { returnId: id })
  logOrderActivity(db, actor, 'updated', order, ['return'])

  const terms = { returnId: id, refundTo: input.refundTo }
  refundToExchange(db, actor, order, forExchange, terms)
  refundToBuyer(db, actor, order.id, forBuyer, terms)

  if (quote) {
    const exchange = { original: order, quote, value: totalOf(forExchange) }
    updateReturn(db, id, { exchangeOrderId: placeExchangeOrder(db, config, actor, exchange).id })
  }
  return { id }
}

/** One transaction: the stock, the refund, its credit note and the exchange's order. Then Stripe is asked. */
export async function receiveReturn(
  db: Db,
  config: Config,
  actor: Actor,
  id: number,
  input: ReceiveInput,
  key?: RequestKey,
): Promise<{ id: number }> {
  writeOnce(db, key, () => receive(db, config, actor, id, input))
  await sendPromisedRefunds(db, config, getReturn(db, id).orderId)
  return { id }
}
