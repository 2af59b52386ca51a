import { sql } from 'drizzle-orm'
import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { MAIL_KINDS, MAIL_STATES } from '../../shared/mail'
import type { Language } from '../../shared/texts/preferences'
import { users } from './accounts'
import { serial, timestamp, words } from './columns'
import { orders, withdrawals } from './orders'
import { giftCards } from './gift-cards'

/**
 * The queue of mails. The text, and any sign-in link, is made when a mail is sent and never stored.
 */
export const outbox = sqliteTable(
  'outbox',
  {
    id: serial(),
    kind: text({ enum: MAIL_KINDS }).notNull(),
    to: text().notNull(),
    language: text().$type<Language>().notNull(),
    orderId: integer().references(() => orders.id, { onDelete: 'cascade' }),
    userId: text().references(() => users.id, { onDelete: 'cascade' }),
    amount: integer(),
    shipmentId: integer(),
    refundId: integer(),
    returnId: integer(),
    variantId: integer(),
    messageId: integer(),
    giftCardId: integer().references(() => giftCards.id, { onDelete: 'cascade' }),
    /** The gift card's code, encrypted, and only until the mail is sent. */
    encryptedCode: text(),
    withdrawalId: integer().references(() => withdrawals.id),
    state: text({ enum: MAIL_STATES }).notNull().default('waiting'),
    attempts: integer().notNull().default(0),
    error: words(),
    /** When a process may next take it on. Empty once it is sent or given up. */
    dueAt: text(),
    createdAt: timestamp(),
  },
  table => [
    index('outbox_due').on(table.dueAt),
    index('outbox_state').on(table.state, table.createdAt),
    index('outbox_order').on(table.orderId),
    index('outbox_user').on(table.userId),
    index('outbox_message')
      .on(table.messageId)
      .where(sql`${table.messageId} is not null`),
    index('outbox_gift_card')
      .on(table.giftCardId)
      .where(sql`${table.giftCardId} is not null`),
  ],
)

/** The paragraph that the owner adds to a kind of mail. */
export const mailNotes = sqliteTable('mail_notes', {
  id: serial(),
  kind: text({ enum: MAIL_KINDS }).notNull().unique(),
  text: words(),
  version: integer().notNull().default(1),
})

/** One row while the mail server is failing, and none while it works. */
export const mailOutage = sqliteTable('mail_outage', {
  id: integer().primaryKey(),
  /** How many attempts have failed in a row. */
  failures: integer().notNull(),
  error: text().notNull(),
  /** No mail is tried before this. */
  pausedUntil: text().notNull(),
})
