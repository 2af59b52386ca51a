import { write, type Db } from '#db/client'
import { returnLines, returns } from '#db/schema'
import { conflict, invalid } from '#platform/errors'
import { now } from '#platform/time'
import { fullName } from '#shared/catalog/products'
import { quantityIn } from '#shared/orders/refund-lines'
import { BUYER_REASONS, RETURN_REASONS, type ReturnReason } from '#shared/orders/returns'
import type { ReturnInput } from '#shared/schemas/returns'
import type { Actor } from '../../activity/log'
import { readItem } from '../../cart/items'
import { addReminder, completeReminder } from '../../todos/reminders'
import { isEvenExchange } from '../exchanges/price'
import { addOrderEvent, logOrderActivity } from '../../orders/history'
import { mailBuyer } from '../../orders/mails'
import {
  assertNotImported,
  getOrder,
  getOrderByToken,
  linesOf,
  type Order,
  type OrderLine,
} from '../../orders/queries'
import { holdReplacements, markDeclined } from '../../orders/returns/holds'
import { getOpenReturn, linesOfReturn, updateReturn } from '../../orders/returns/queries'
import { returnableUnits, returnDeadlineOf } from '../../orders/returns/returnable'
import { returnText } from '../../orders/returns/show'

// A return is requested, and then accepted or declined. receive.ts has what happens when it arrives.

export function assertTakesReturns(order: Order): void {
  const { number } = order
  assertNotImported(order)
  if (order.fulfilmentStatus === 'cancelled') throw conflict('order_cancelled', { number })
  if (order.paymentStatus === 'unpaid') throw conflict('order_unpaid', { number })
  if (order.disputed) throw conflict('order_disputed', { number })
}

function replacementFor(
  db: Db,
  line: OrderLine,
  variantId: number,
  quantity: number,
  field: string,
) {
  const wanted = readItem(db, { variantId, quantity }, field)
  if (wanted.giftCard) throw invalid('exchange_gift_card', field)

  const { productId, name, title, sku, imageUrl, unitPrice } = wanted
  const { taxClass, needsShipping, weight, cost, finalSale } = wanted
  const goods = { taxClass, needsShipping, weight, cost, finalSale }
  const { questions, answers, leadDays, noWithdrawal, downloadId } = wanted
  const making = { questions, answers, leadDays, noWithdrawal, downloadId }
  const isEven = isEvenExchange(db, line, wanted)
  return { productId, name, title, sku, imageUrl, unitPrice, ...goods, ...making, isEven }
}

function addLines(db: Db, order: Order, returnId: number, input: ReturnInput) {
  const orderLines = linesOf(db, order.id)
  const returnable = returnableUnits(db, order)

  for (const [index, { id, quantity, exchangeFor }] of input.lines.entries()) {
    const line = orderLines.find(candidate => candidate.id === id)
    if (!line) throw invalid('line_not_in_order', `lines.${index}.id`)
    if (quantity === 0) continue

    const left = quantityIn(returnable, id)
    if (quantity > left) {
      throw conflict('return_too_many', { left }, { field: `lines.${index}.quantity` })
    }

    const field = `lines.${index}.exchangeFor`
    const replacement = exchangeFor ? replacementFor(db, line, exchangeFor, quantity, field) : null
    db.insert(returnLines)
      .values({ returnId, lineId: id, quantity, exchangeFor, replacement })
      .run()
  }
}

function createReturn(db: Db, order: Order, input: ReturnInput, reasons: readonly ReturnReason[]) {
  assertTakesReturns(order)

  const known = reasons.find(reason => reason === input.reason)
  const note = known ? input.note : `${input.reason}\n${input.note}`.trim()
  const values = { orderId: order.id, reason: known ?? 'other', note }
  const { id } = db
    .insert(returns)
    .values({ ...values, status: 'requested' })
    .returning()
    .get()

  addLines(db, order, id, input)
  return id
}

/** The shop's days and its final sales limit what a buyer can ask for, and not what staff can do. */
function assertBuyerMayAsk(db: Db, order: Order, input: ReturnInput) {
  const deadline = returnDeadlineOf(db, order)
  if (deadline === null || deadline < now()) throw conflict('returns_closed')

  const final = linesOf(db, order.id).find(
    line => line.finalSale && quantityIn(input.lines, line.id) > 0,
  )
  if (final) throw conflict('final_sale', { name: fullName(final.name, final.title) })
}

export function requestReturn(db: Db, token: string, input: ReturnInput): { id: number } {
  return write(db, () => {
    const order = getOrderByToken(db, token)
    const id = createReturn(db, order, input, BUYER_REASONS)
    assertBuyerMayAsk(db, order, input)

    addOrderEvent(db, order.id, { kind: 'return_requested', note: returnText(db, id) })
    addReminder(db, 'return', id, { text: `#${order.number}`, orderId: order.id })
    mailBuyer(db, 'returnRequested', order, { returnId: id })
    return { id }
  })
}

function accept(db: Db, actor: Actor, order: Order, id: number, answer: string) {
  holdReplacements(db, order, linesOfReturn(db, id), actor.name)
  updateReturn(db, id, { status: 'accepted', answer })
  completeReminder(db, 'return', id)

  addOrderEvent(db, order.id, {
    kind: 'return_accepted',
    note: returnText(db, id),
    actor: actor.name,
  })
  mailBuyer(db, 'returnAccepted', order, { returnId: id })
  logOrderActivity(db, actor, 'updated', order, ['return'])
}

/** One that staff start is accepted at once. */
export function startReturn(
  db: Db,
  actor: Actor,
  orderId: number,
  input: ReturnInput,
): { id: number } {
  return write(db, () => {
    const order = getOrder(db, orderId)
    const id = createReturn(db, order, input, RETURN_REASONS)
    accept(db, actor, order, id, '')
    return { id }
  })
}

export function acceptReturn(db: Db, actor: Actor, id: number, answer: string): { id: number } {
  return write(db, () => {
    const { orderId, status } = getOpenReturn(db, id)
    if (status === 'requested') accept(db, actor, getOrder(db, orderId), id, answer)
    return { id }
  })
}

export function declineReturn(db: Db, actor: Actor, id: number, answer: string): { id: number } {
  return write(db, () => {
    const order = getOrder(db, getOpenReturn(db, id).orderId)
    markDeclined(db, order, id, actor.name)
    updateReturn(db, id, { answer })

    addOrderEvent(db, order.id, { kind: 'return_declined', note: answer, actor: actor.name })
    mailBuyer(db, 'returnDeclined', order, { returnId: id })
    logOrderActivity(db, actor, 'updated', order, ['return'])
    return { id }
  })
}
