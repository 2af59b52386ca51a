import type { Db } from '#db/client'
import { giftCardShareOf } from '#shared/orders/balance'
import type { LineUnits } from '#shared/orders/order'
import { add, subtract, takeMoney, totalOf, type RefundLine } from '#shared/orders/refund-lines'
import type { RefundInput } from '#shared/schemas/orders'
import type { Actor } from '../../activity/log'
import { getOrder, type Order } from '../../orders/queries'
import { storeRefund, waysFor } from '../../orders/refunds/create'
import { completeRefund, promiseRefund } from '../../orders/refunds/outcome'
import { standingRefundsOf } from '../../orders/refunds/queries'
import { refundableBeside } from '../../orders/refunds/refundable'

// What comes back pays for the new order first, and the rest goes to the buyer. These are two refunds,
// so that the exchange stands even if Stripe refuses the money.

export interface Split {
  forExchange: RefundLine[]
  forBuyer: RefundLine[]
}

interface Terms {
  /** Without one, the units had not left, and go back into stock. */
  returnId?: number
  refundTo?: RefundInput['refundTo']
}

/** The units that are exchanged pay for the new order, and then any others. */
export function splitValue(exchanged: RefundLine[], others: RefundLine[], newTotal: number): Split {
  const surplus = takeMoney(exchanged, Math.max(0, totalOf(exchanged) - newTotal))
  const missing = Math.max(0, newTotal - totalOf(exchanged))
  const topUp = takeMoney(others, Math.min(missing, totalOf(others)))

  return {
    forExchange: add(subtract(exchanged, surplus), topUp),
    forBuyer: add(subtract(others, topUp), surplus),
  }
}

function unitsIn(refundLines: RefundLine[]): LineUnits[] {
  return refundLines.flatMap(({ lineId, quantity }) =>
    lineId && quantity > 0 ? { id: lineId, quantity } : [],
  )
}

function isEmpty(refundLines: RefundLine[]) {
  return totalOf(refundLines) === 0 && unitsIn(refundLines).length === 0
}

function draftOf(refundLines: RefundLine[], { returnId }: Terms) {
  if (returnId) return { refundLines, returnId, returned: unitsIn(refundLines) }
  return { refundLines, restock: true }
}

export function refundToExchange(
  db: Db,
  actor: Actor,
  order: Order,
  refundLines: RefundLine[],
  terms: Terms = {},
): void {
  if (isEmpty(refundLines)) return

  const ways = { toGiftCards: 0, toExchange: totalOf(refundLines) }
  const refund = storeRefund(db, actor, order, { ...draftOf(refundLines, terms), ...ways })
  completeRefund(db, refund)
}

export function refundToBuyer(
  db: Db,
  actor: Actor,
  orderId: number,
  refundLines: RefundLine[],
  terms: Terms = {},
): void {
  if (isEmpty(refundLines)) return

  const order = getOrder(db, orderId)
  const { sources } = refundableBeside(db, order, standingRefundsOf(db, orderId))
  const toGiftCards = giftCardShareOf(refundLines, sources)
  const ways = waysFor(db, order, totalOf(refundLines) - toGiftCards, terms.refundTo)
  promiseRefund(db, actor, order, { ...draftOf(refundLines, terms), toGiftCards, ...ways })
}
