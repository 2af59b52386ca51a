import { and, between, eq, gt, inArray, isNull, or, sql, type SQL } from 'drizzle-orm'
import { clearLog, type Db } from '#db/client'
import {
  customers,
  giftCards,
  imports,
  orderEvents,
  orderLines,
  orders,
  outbox,
  refunds,
  returns,
  shipments,
  stockRequests,
  subscribers,
  todos,
  withdrawals,
} from '#db/schema'
import { conflict } from '#platform/errors'
import { endsWith } from '#platform/lists'
import { writeInBatches, writeWhenFree } from '#platform/locks'
import { getRow, rowExists } from '#platform/rows'
import { newToken } from '#platform/tokens'
import { forgetAttempts } from '../people/sign-in/rate-limit'
import { findUserByEmail } from '../people/users/queries'
import { eraseFromActivity } from '../activity/erase'
import { logActivity, type Actor } from '../activity/log'
import { isOwedRefund } from '../orders/cancel'
import { updateOrder, type Order } from '../orders/queries'
import { isAwaitingPayment, isToShip } from '../orders/accounting/revenue'
import { indexOrder } from '../orders/search'
import { findReminder } from '../todos/reminders'
import { removeAccount } from '../people/users/manage'
import { OPEN_RETURN_STATUSES } from '#shared/orders/returns'
import { eraseMessages } from '../contact/messages'
import { eraseReviews } from '../reviews/personal'

const EVENTS_PER_STEP = 20_000
const NO_TEXTS = { note: '', oldValue: '', newValue: '' }

const NOT_PERSONAL = { recipient: null, questions: [], answers: [] }

/** These need their buyer until staff have dealt with them. */
const UNSETTLED_KINDS = [
  'withdrawal',
  'refund_pending',
  'refund_failed',
  'dispute',
  'overpaid',
  'gift_card_unsent',
  'send_refund',
] as const

function namesPerson(email: string) {
  return and(eq(todos.kind, 'withdrawal'), endsWith(todos.text, `, ${email}`))
}

/** Staff may have ticked the todo because they have settled it in another way. */
function isStillOwed(db: Db, order: Order) {
  return isOwedRefund(order) && !findReminder(db, 'refund', order.id)?.completed
}

/** Whoever is still to be sent something, paid, refunded or answered must be known. */
function assertNothingOpen(db: Db, email: string) {
  const isTheirs = eq(orders.email, email)
  const ordersWhere = (where?: SQL) => db.select().from(orders).where(and(isTheirs, where))

  const withOpenReturn = db
    .select({ id: returns.orderId })
    .from(returns)
    .where(inArray(returns.status, OPEN_RETURN_STATUSES))
  const open = ordersWhere(
    or(isToShip, isAwaitingPayment, inArray(orders.id, withOpenReturn)),
  ).get()
  if (open) throw conflict('customer_has_open_order', { number: open.number })

  const cancelled = ordersWhere(eq(orders.fulfilmentStatus, 'cancelled')).all()
  const withRefundUnderWay = db
    .select({ id: refunds.orderId })
    .from(refunds)
    .where(gt(refunds.dueAt, ''))
  const owed =
    cancelled.find(order => isStillOwed(db, order)) ??
    ordersWhere(inArray(orders.id, withRefundUnderWay)).get()
  if (owed) throw conflict('customer_is_owed', { number: owed.number })

  const theirOrderIds = db.select({ id: orders.id }).from(orders).where(isTheirs)
  const isAboutOrder = and(
    inArray(todos.orderId, theirOrderIds),
    inArray(todos.kind, UNSETTLED_KINDS),
  )
  const isOpenTodo = and(isNull(todos.ownerId), eq(todos.completed, false))
  if (rowExists(db, todos, and(isOpenTodo, or(isAboutOrder, namesPerson(email))))) {
    throw conflict('customer_has_open_todo')
  }
}

/** The goods, the amounts and the country stay. So do its invoices, which the law has the shop keep. */
function anonymiseOrder(db: Db, { id, address: { country } }: Order) {
  const address = { name: '', line1: '', line2: '', city: '', region: '', postalCode: '', country }
  const order = updateOrder(db, id, {
    email: '',
    address,
    billingAddress: null,
    vatNumber: '',
    vatProof: null,
    note: '',
    userId: null,
    // The old link would still open the invoices.
    token: newToken(),
  })

  db.update(orderEvents).set(NO_TEXTS).where(eq(orderEvents.orderId, id)).run()
  db.update(orderLines).set(NOT_PERSONAL).where(eq(orderLines.orderId, id)).run()
  db.update(giftCards).set({ message: '' }).where(eq(giftCards.orderId, id)).run()
  db.update(refunds).set({ note: '' }).where(eq(refunds.orderId, id)).run()
  db.update(returns).set({ note: '', answer: '' }).where(eq(returns.orderId, id)).run()
  db.update(shipments).set({ tracking: '' }).where(eq(shipments.orderId, id)).run()
  db.delete(outbox).where(eq(outbox.orderId, id)).run()
  indexOrder(db, order)
}

function anonymiseSomeOrders(db: Db, email: string, hasTime: () => boolean) {
  while (hasTime()) {
    const order = db.select().from(orders).where(eq(orders.email, email)).get()
    if (!order) return false
    // They may have ordered again since the erasing began.
    if (order.unitsToShip > 0 && !order.imported)
      throw conflict('customer_has_open_order', { number: order.number })
    anonymiseOrder(db, order)
  }
  return true
}

/** A card keeps its balance, for whoever has its code. */
function eraseFromGiftCards(db: Db, email: string) {
  const isTheirs = eq(giftCards.email, email)
  const theirLineIds = db.select({ id: giftCards.orderLineId }).from(giftCards).where(isTheirs)
  db.update(orderLines).set({ recipient: null }).where(inArray(orderLines.id, theirLineIds)).run()
  db.update(giftCards).set({ email: '', name: '', message: '', note: '' }).where(isTheirs).run()
}

/** Wherever else the address stands, outside their own orders. */
function eraseMentions(db: Db, email: string) {
  db.delete(outbox).where(eq(outbox.to, email)).run()
  db.delete(stockRequests).where(eq(stockRequests.email, email)).run()
  db.delete(subscribers).where(eq(subscribers.email, email)).run()
  db.delete(withdrawals).where(eq(withdrawals.email, email)).run()
  db.delete(todos).where(namesPerson(email)).run()
  eraseFromGiftCards(db, email)
  eraseMessages(db, email)
  forgetAttempts(db, email)

  // The todo of a payment without an order quotes its buyer.
  db.update(todos)
    .set({ text: sql`replace(${todos.text}, ${`, ${email},`}, ',')` })
    .where(eq(todos.kind, 'stray_payment'))
    .run()

  // An import's warnings quote its cells.
  db.update(imports)
    .set({ outcome: sql`json_set(${imports.outcome}, '$.groups', json('[]'))` })
    .where(sql`instr(lower(${imports.outcome}), ${email})`)
    .run()
}

/** An order may have been theirs by mistake, and says so in its history. */
function eraseFromOtherOrders(db: Db, email: string): Promise<void> {
  const isChange = eq(orderEvents.kind, 'email_changed')
  let doneId = 0

  return writeInBatches(db, () => {
    const isInStep = between(orderEvents.id, doneId + 1, doneId + EVENTS_PER_STEP)
    const isTheirs = or(eq(orderEvents.oldValue, email), eq(orderEvents.newValue, email))
    const namesThem = or(and(isChange, isTheirs), endsWith(orderEvents.note, `, ${email}`))
    db.update(orderEvents).set(NO_TEXTS).where(and(isInStep, namesThem)).run()

    doneId += EVENTS_PER_STEP
    return rowExists(db, orderEvents, gt(orderEvents.id, doneId))
  })
}

/**
 * Takes a person out of the shop: their account, their name on orders, their mails, and the activity
 * log. The customer goes last, so that an erasing that is interrupted can be done again.
 */
export async function eraseCustomer(db: Db, actor: Actor, id: number): Promise<{ id: number }> {
  const { email } = getRow(db, customers, id)
  const account = findUserByEmail(db, email)
  if (account && account.role !== 'customer') throw conflict('customer_is_staff')
  assertNothingOpen(db, email)

  await writeWhenFree(db, () => eraseReviews(db, email))
  await writeInBatches(db, hasTime => anonymiseSomeOrders(db, email, hasTime))
  await eraseFromOtherOrders(db, email)
  await eraseFromActivity(db, { userId: account?.id, customerId: id, email })

  await writeWhenFree(db, () => {
    eraseMentions(db, email)
    if (account) removeAccount(db, actor, account.id)
    db.delete(customers).where(eq(customers.id, id)).run()

    logActivity(db, actor, 'deleted', { kind: 'customer', id, label: '' })
  })

  clearLog(db)
  return { id }
}
