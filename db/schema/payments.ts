import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { timestamp, words } from './columns'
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
    /** What Stripe knows the order by: its first token, which stays when the order gets a new link. */
    reference: words(),
    /** What Stripe is asked for: the order's total, less what gift cards have paid. */
    amount: integer().notNull().default(0),
    /** What the buyer chose on Stripe's page, such as `sepa_debit`, once that is known. */
    method: words(),
  },
  table => [
    index('card_payments_reference').on(table.reference),
    index('card_payments_due').on(table.dueAt),
  ],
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
    state: text({ enum: ['pending', 'succeeded', 'failed'] })
      .notNull()
      .default('succeeded'),
    reason: words(),
    /** The back office's idempotency key, if the refund was made there. */
    key: text(),
  },
  table => [index('card_refunds_intent').on(table.paymentIntent)],
)

/** What Stripe has said about disputes, which may also come before the payment's confirmation. */
export const disputes = sqliteTable(
  'disputes',
  {
    id: text().primaryKey(),
    paymentIntent: text().notNull(),
    /** In Stripe's unit. */
    amount: integer().notNull(),
    state: text({ enum: ['inquiry', 'open', 'closed', 'lost', 'won'] }).notNull(),
    reason: words(),
    /** The deadline for evidence. */
    dueAt: text(),
  },
  table => [index('disputes_intent').on(table.paymentIntent)],
)

/** A row for each thing that is wrong between the shop and Stripe, until it works again. */
export const stripeWarnings = sqliteTable('stripe_warnings', {
  kind: text({ enum: ['signature', 'checkout'] }).primaryKey(),
  message: words(),
  since: timestamp(),
})
