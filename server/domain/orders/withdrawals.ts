import { desc, eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { orders, withdrawals } from '#db/schema'
import { withoutHash } from '#shared/orders/order'
import type { Language } from '#shared/texts/preferences'
import type { WithdrawalInput } from '#shared/schemas/withdrawals'
import { fold } from '#shared/texts/text'
import { dropUnsentMails, queueMail } from '../outbox/queue'
import { addReminder, completeReminder } from '../todos/reminders'
import { findInvoice } from './accounting/documents'
import { addOrderEvent } from './history'
import { updateOrder, type Order } from './queries'

/** Beyond so many, an address's older orders are left for staff to find. */
const ORDERS_COMPARED = 200

function ordersOf(db: Db, email: string) {
  return db
    .select()
    .from(orders)
    .where(eq(orders.email, email))
    .orderBy(desc(orders.id))
    .limit(ORDERS_COMPARED)
    .all()
}

/** By its number, its invoice's or its link, wherever in the text that stands. */
function isNamedIn(db: Db, order: Order, text: string) {
  const invoiceNumber = findInvoice(db, order.id)?.number
  const names = [order.importedName ?? String(order.number), invoiceNumber, order.token]
  return names.some(name => name && containsName(text, name))
}

/** 1013 is in "no.1013", and not in "21013". */
function containsName(text: string, name: string) {
  const wanted = withoutHash(fold(name))
  const pieces = fold(text).split(wanted)
  return pieces.slice(1).some((after, index) => !/\d$/.test(pieces[index]!) && !/^\d/.test(after))
}

/** As long as an order's, and not this year or the last. */
function hasOrderNumber(text: string) {
  const year = new Date().getUTCFullYear()
  const numbers = text.match(/\d{4,}/g) ?? []
  return numbers.some(number => ![year, year - 1].includes(Number(number)))
}

/**
 * Anyone can name any number, so only the orders of the statement's own email address count. If it
 * names no order at all, and only one is still to be sent, it is about that one.
 */
function findOrdersMeant(db: Db, { order: text, email }: WithdrawalInput) {
  const candidates = ordersOf(db, email)
  const named = candidates.filter(order => isNamedIn(db, order, text))
  if (named.length > 0 || hasOrderNumber(text)) return named

  const unsent = candidates.filter(order => order.unitsToShip > 0 && !order.imported)
  return unsent.length === 1 ? unsent : []
}

/** It is held back from shipping, and its buyer is no longer asked for money. */
function markWithdrawn(db: Db, order: Order, statement: string, at: string) {
  addOrderEvent(db, order.id, { kind: 'withdrawn', note: statement, at })
  updateOrder(db, order.id, { withdrawn: true, remindAt: null, version: order.version + 1 })

  dropUnsentMails(db, order.id, mail => mail.kind === 'reminder' || mail.kind === 'bankDetails')
  completeReminder(db, 'bank_details', order.id)
}

/**
 * Keeps a statement of withdrawal, sends its receipt, and gives staff a todo. It is never refused,
 * and refunds nothing by itself.
 */
export function recordWithdrawal(
  db: Db,
  input: WithdrawalInput,
  language: Language,
): { at: string } {
  return write(db, () => {
    const { id, at } = db.insert(withdrawals).values(input).returning().get()
    const ordersMeant = findOrdersMeant(db, input)
    const statement = `${input.order} – ${input.name}, ${input.email}`
    for (const order of ordersMeant) markWithdrawn(db, order, statement, at)

    addReminder(db, 'withdrawal', id, { text: statement, orderId: ordersMeant[0]?.id })
    queueMail(db, { kind: 'withdrawal', to: input.email, language, withdrawalId: id })
    return { at }
  })
}

/** The statements that were made under an email address. */
export function withdrawalsBy(db: Db, email: string): (typeof withdrawals.$inferSelect)[] {
  return db.select().from(withdrawals).where(eq(withdrawals.email, email)).all()
}
