import { and, eq, inArray } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { users } from '#db/schema'
import { can, ROLES } from '#shared/permissions'
import { findUser } from '../accounts/users'
import { queueMail } from '../outbox/queue'
import { addOrderReminder } from '../todos/reminders'
import type { Order } from './queries'

type BuyerMailKind = 'confirmation' | 'shipped' | 'cancelled' | 'refunded'

const selectSubscribedStaff = prepared(db => {
  const roles = ROLES.filter(role => can({ role }, 'orders:write'))

  return db
    .select({ id: users.id, email: users.email, language: users.language })
    .from(users)
    .where(and(inArray(users.role, roles), eq(users.active, true), eq(users.mailNewOrders, true)))
})

/** A member can opt out of everything but the confirmation. `amount` is for a refund. */
export function mailBuyer(db: Db, kind: BuyerMailKind, order: Order, amount?: number): void {
  // Sample orders have no buyer.
  if (order.demo) return

  const member = order.userId ? findUser(db, order.userId) : undefined
  const hasOptedOut = member?.mailUpdates === false
  if (hasOptedOut && kind !== 'confirmation') return

  const language = member?.language ?? order.language
  queueMail(db, { kind, to: order.email, language, orderId: order.id, amount })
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
export function announceOrder(db: Db, order: Order): void {
  addOrderReminder(db, 'ship', order)
  mailBuyer(db, 'confirmation', order)
  mailStaff(db, order)
}
