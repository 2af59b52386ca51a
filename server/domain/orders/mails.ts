import { and, eq, inArray } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { users } from '#db/schema'
import { can, ROLES } from '#shared/permissions'
import { userById } from '../accounts/users'
import type { Order } from './create'
import { remindOfOrder } from '../todos/reminders'
import { queueMail } from '../outbox/queue'

const staffToTell = prepared(db =>
  db
    .select({ id: users.id, email: users.email, language: users.language })
    .from(users)
    .where(
      and(
        inArray(
          users.role,
          ROLES.filter(role => can({ role }, 'orders:write')),
        ),
        eq(users.active, true),
        eq(users.mailNewOrders, true),
      ),
    ),
)

/** Tells the buyer. A member can do without everything but the confirmation, and sample orders have no buyer. */
export function mailBuyer(
  db: Db,
  kind: 'confirmation' | 'shipped' | 'cancelled' | 'refunded',
  order: Order,
  amount: number | null = null,
) {
  const member = order.userId ? userById(db, order.userId) : undefined
  if (order.demo || (kind !== 'confirmation' && member?.mailUpdates === false)) return
  queueMail(db, {
    kind,
    to: order.email,
    language: member?.language ?? order.language,
    orderId: order.id,
    amount,
  })
}

/** An order has become the shop's to fulfil: when it is placed, or for a card when it is paid. */
export function announceOrder(db: Db, order: Order) {
  remindOfOrder(db, 'ship', order)
  mailBuyer(db, 'confirmation', order)
  for (const { id, email, language } of staffToTell(db).all())
    queueMail(db, {
      kind: 'newOrder',
      to: email,
      language: language ?? 'en',
      orderId: order.id,
      userId: id,
    })
}
