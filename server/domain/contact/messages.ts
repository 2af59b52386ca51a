import { and, eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { messages, outbox, users } from '#db/schema'
import type { MessageInput } from '#shared/schemas/contact'
import { findActiveProductId } from '../catalog/browsing/storefront'
import { getOrderByToken } from '../orders/queries'
import { queueMail } from '../outbox/queue'
import { readSettings } from '../settings/settings'
import { addReminder } from '../todos/reminders'

// Anyone can type any address, so nothing is ever mailed to it. It is only where the owner's reply goes.

/** The shop's own address or, if it has none, those of its admins. */
function recipientsOf(db: Db) {
  const isAdmin = and(eq(users.role, 'admin'), eq(users.active, true))
  const admins = db.select().from(users).where(isAdmin).all()
  const { email } = readSettings(db)

  if (email) return [{ to: email, language: admins[0]?.language ?? 'en' }]
  return admins.map(admin => ({ to: admin.email, language: admin.language ?? 'en' }))
}

/** The todo shows the whole text, for a shop that sends no mail. */
export function receiveMessage(db: Db, input: MessageInput): { receivedAt: string } {
  const { name, email, text } = input

  return write(db, () => {
    const productId = input.product ? findActiveProductId(db, input.product) : undefined
    const orderId = input.order ? getOrderByToken(db, input.order).id : undefined
    const values = { name, email, text, productId, orderId }
    const { id, createdAt } = db.insert(messages).values(values).returning().get()

    addReminder(db, 'message', id, { text: name, messageId: id, productId, orderId })
    for (const recipient of recipientsOf(db)) {
      queueMail(db, { kind: 'message', messageId: id, ...recipient })
    }
    return { receivedAt: createdAt }
  })
}

export function messagesBy(db: Db, email: string): (typeof messages.$inferSelect)[] {
  return db.select().from(messages).where(eq(messages.email, email)).all()
}

/** Their todos go with them. */
export function eraseMessages(db: Db, email: string): void {
  for (const { id } of messagesBy(db, email)) {
    db.delete(outbox).where(eq(outbox.messageId, id)).run()
    db.delete(messages).where(eq(messages.id, id)).run()
  }
}
