import type { Db } from '#db/client'
import { conflict, invalid } from '#platform/errors'
import { keyReused } from '#platform/idempotency'
import { now } from '#platform/time'
import { canRefund, giftCardShareOf } from '#shared/orders/balance'
import type { LineUnits } from '#shared/orders/order'
import {
  refundLinesFor,
  quantityIn,
  totalOf,
  type RefundLine,
  type RefundChoice,
} from '#shared/orders/refund-lines'
import type { RefundInput } from '#shared/schemas/orders'
import type { Actor } from '../../activity/log'
import { leftToReturn } from '../fulfilment/shipments'
import { originalShareOf } from '../paying/exchanges'
import { revokeRefunded } from '../paying/sold-gift-cards'
import { assertNotImported, getOrder, type Order } from '../queries'
import { updateFulfilment } from '../status'
import {
  findRefundByKey,
  insertRefund,
  leftToRefund,
  standingRefundsOf,
  type Refund,
} from './queries'
import { refundableBeside, type Refundable } from './refundable'

// A refund starts as requested, so that no other can take the same money, and its units do not ship.
// outcome.ts has what becomes of it. All of this needs a transaction.

export type Draft = Pick<Refund, 'refundLines' | 'toGiftCards'> & Partial<Refund>

type NewRefund = Omit<RefundInput, 'key'> & {
  /** The id of its request's key. Stripe is told it too, so that a lost answer can be found. */
  key: string | null
}

function assertAmountIsLeft({ parts, sources }: Refundable, order: Order, amount: number) {
  const left = Math.min(totalOf(parts), sources.giftCards + sources.other)
  if (amount <= left) return

  const values = { left: { amount: left, currency: order.currency } }
  throw conflict('refund_too_large', values, { field: 'amount' })
}

function assertUnitsAreLeft(left: RefundLine[], { lines = [] }: RefundChoice) {
  for (const [index, { id }] of lines.entries()) {
    const part = left.find(({ lineId }) => lineId === id)
    if (!part) throw invalid('line_not_in_order', `lines.${index}.id`)

    const field = `lines.${index}.quantity`
    if (quantityIn(lines, id) > part.quantity) {
      throw conflict('refund_too_many', { left: part.quantity }, { field })
    }
  }
}

function returnedUnitsIn(db: Db, order: Order, { lines = [] }: RefundChoice): LineUnits[] {
  const withBuyer = leftToReturn(db, order)
  const returned: LineUnits[] = []

  for (const [index, { id, quantity, returned: isReturned }] of lines.entries()) {
    if (!isReturned) continue

    const left = quantityIn(withBuyer, id)
    const field = `lines.${index}.quantity`
    if (quantity > left) throw conflict('return_too_many', { left }, { field })
    returned.push({ id, quantity })
  }
  return returned
}

function assertNotEmpty(refundLines: RefundLine[]) {
  if (totalOf(refundLines) > 0) return

  const withUnits = refundLines.filter(refundLine => refundLine.quantity > 0)
  if (withUnits.length === 0) throw conflict('refund_nothing')
  if (withUnits.some(refundLine => refundLine.isGiftCard)) throw conflict('gift_card_spent')
}

/** What no gift card takes becomes store credit, or goes back the way that it came. */
export function waysFor(
  db: Db,
  order: Order,
  rest: number,
  refundTo: RefundInput['refundTo'],
): Partial<Refund> {
  if (refundTo === 'credit') return { toCredit: rest }
  return { toOriginal: originalShareOf(db, order, rest) }
}

export function storeRefund(db: Db, actor: Actor, order: Order, draft: Draft): Refund {
  const refund = insertRefund(db, {
    ...draft,
    orderId: order.id,
    amount: totalOf(draft.refundLines),
    actor: actor.name,
    actorId: actor.id,
    state: 'requested',
    createdAt: now(),
  })

  revokeRefunded(db, refund)
  updateFulfilment(db, getOrder(db, order.id))
  return refund
}

/** A refund that staff ask for. */
export function createRefund(db: Db, actor: Actor, order: Order, input: NewRefund): Refund {
  const { key, note, restock = false } = input
  assertNotImported(order)
  // A request's result is kept for a day. Money is not sent twice after that either.
  if (key && findRefundByKey(db, order.id, key)) throw keyReused(order)
  if (!canRefund(order)) throw conflict('order_unpaid', { number: order.number })

  const refundable = refundableBeside(db, order, standingRefundsOf(db, order.id))
  const { parts, sources } = refundable
  if ((input.expectedLeft ?? totalOf(parts)) !== totalOf(parts)) throw conflict('refunds_changed')
  assertAmountIsLeft(refundable, order, input.amount ?? 0)
  assertUnitsAreLeft(parts, input)

  const refundLines = refundLinesFor(parts, input)
  assertNotEmpty(refundLines)
  assertAmountIsLeft(refundable, order, totalOf(refundLines))

  const toGiftCards = giftCardShareOf(refundLines, sources)
  const ways = waysFor(db, order, totalOf(refundLines) - toGiftCards, input.refundTo)
  const returned = returnedUnitsIn(db, order, input)
  const draft = { refundLines, toGiftCards, ...ways, returned, key, note, restock }
  return storeRefund(db, actor, order, draft)
}

/** A refund whose way is settled already, such as one that was made at Stripe. */
export function createFixedRefund(
  db: Db,
  actor: Actor,
  order: Order,
  { amount, toGiftCards }: Pick<Refund, 'amount' | 'toGiftCards'>,
): Refund {
  const refundLines = refundLinesFor(leftToRefund(db, order), { amount })
  return storeRefund(db, actor, order, { refundLines, toGiftCards })
}
