import { and, eq, inArray } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { users } from '#db/schema'
import { can, ROLES } from '#shared/permissions'
import { findUser } from '../people/users/queries'
import { queueMail } from '../outbox/queue'
import { hasBankDetails, readSettings } from '../settings/settings'
import { addOrderReminder, addShipReminder } from '../todos/reminders'
import type { Order } from './queries'
import { awaitsTransfer } from './manual-payments/transfer'

type BuyerMailKind =
  | 'confirmation'
  | 'paid'
  | 'partPaid'
  | 'paymentFailed'
  | 'changed'
  | 'reopened'
  | 'bankDetails'
  | 'reminder'
  | 'overdue'
  | 'shipped'
  | 'tracking'
  | 'cancelled'
  | 'returned'
  | 'refunded'
  | 'returnRequested'
  | 'returnAccepted'
  | 'returnDeclined'
  | 'returnReceived'
  | 'reviewRequest'

interface MailDetails {
  /** How much was paid or refunded. */
  amount?: number
  refundId?: number
  returnId?: number
  shipmentId?: number
}

/** Those that say what is owed or what to do, and so go even to a member who has opted out. */
const ALWAYS_SENT: BuyerMailKind[] = [
  'confirmation',
  'partPaid',
  'paymentFailed',
  'changed',
  'reopened',
  'bankDetails',
  'reminder',
  'overdue',
  'returnAccepted',
  'returnDeclined',
]

const selectSubscribedStaff = prepared(db => {
  const roles = ROLES.filter(role => can({ role }, 'orders:write'))

  return db
    .select({ id: users.id, email: users.email, language: users.language })
    .from(users)
    .where(and(inArray(users.role, roles), eq(users.active, true), eq(users.mailNewOrders, true)))
})

export function mailBuyer(
  db: Db,
  kind: BuyerMailKind,
  order: Order,
  details: MailDetails = {},
): void {
  // One who buys over the counter need not give an address.
  if (order.demo || order.imported || order.email === '') return

  const member = order.userId ? findUser(db, order.userId) : undefined
  const hasOptedOut = member?.mailUpdates === false
  if (hasOptedOut && !ALWAYS_SENT.includes(kind)) return

  const language = member?.language ?? order.language
  queueMail(db, { kind, to: order.email, language, orderId: order.id, ...details })
}

function mailStaff(db: Db, order: Order) {
  for (const user of selectSubscribedStaff(db).all()) {
    queueMail(db, {
      kind: 'newOrder',
      to: user.email,
      language: user.language ?? 'en',
      orderId: order.id,
      userId: user.id,
    })
  }
}

/**
 * Call when an order becomes the shop's to fulfil: when it is placed, or for a card when it is
 * paid.
 */
export function announceOrder(db: Db, order: Order, toBuyer: BuyerMailKind = 'confirmation'): void {
  if (order.unitsToShip > 0) addShipReminder(db, order)

  const lacksAccount = awaitsTransfer(order) && !hasBankDetails(readSettings(db))
  if (lacksAccount) addOrderReminder(db, 'bank_details', order)

  mailBuyer(db, toBuyer, order)
  mailStaff(db, order)
}
