import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { flag } from './columns'
import { orders } from './orders'

export const cardPayments = sqliteTable(
  'card_payments',
  {
    orderId: integer()
      .primaryKey()
      .references(() => orders.id, { onDelete: 'cascade' }),
    sessionId: text().unique(),
    url: text(),
    paymentIntent: text().unique(),
    expiresAt: text().notNull(),
    /** When to ask Stripe next, in case no webhook comes. Empty once the outcome is known. */
    dueAt: text(),
  },
  table => [index('card_payments_due').on(table.dueAt)],
)

/**
 * What Stripe has said about refunds. It may speak of one before it has confirmed the payment,
 * hence no foreign key.
 */
export const cardRefunds = sqliteTable(
  'card_refunds',
  {
    id: text().primaryKey(),
    paymentIntent: text().notNull(),
    /** In Stripe's unit. */
    amount: integer().notNull(),
    /** The amount is a charge's running total, not one refund. */
    runningTotal: flag(),
    /** The back office's idempotency key, if the refund was made there. */
    key: text(),
  },
  table => [index('card_refunds_intent').on(table.paymentIntent)],
)
