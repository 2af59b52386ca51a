import { sql } from 'drizzle-orm'
import { check, index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { users } from './accounts'
import { products, variants } from './catalog'
import { flag, serial, timestamp } from './columns'
import { messages } from './messages'
import { orders } from './orders'

const REMINDER_KINDS = [
  'ship',
  'restock',
  'refund',
  'review',
  'withdrawal',
  'refund_pending',
  'refund_failed',
  'dispute',
  'stray_payment',
  'cards_refused',
  'bank_details',
  'webhook',
  'overpaid',
  'gift_card_unsent',
  'gift_card_blocked',
  'vies_refused',
  'vat_unconfirmed',
  'return',
  'send_refund',
  'short',
  'new_review',
  'message',
] as const

export const todos = sqliteTable(
  'todos',
  {
    id: serial(),
    /** Whose private list it is on. Without an owner it is the team's. */
    ownerId: text().references(() => users.id, { onDelete: 'cascade' }),
    text: text().notNull(),
    completed: flag(),
    /**
     * Set when the shop added it. `text` is then only its subject, and the screen adds the rest in
     * the reader's language.
     */
    kind: text({ enum: REMINDER_KINDS }),
    /** Held while the cause lasts, so that one cause makes one todo. */
    key: text().unique(),
    assigneeId: text().references(() => users.id, { onDelete: 'set null' }),
    dueOn: text(),
    orderId: integer().references(() => orders.id, { onDelete: 'cascade' }),
    productId: integer().references(() => products.id, { onDelete: 'set null' }),
    variantId: integer().references(() => variants.id, { onDelete: 'cascade' }),
    messageId: integer().references(() => messages.id, { onDelete: 'cascade' }),
    createdAt: timestamp(),
  },
  table => [
    index('todos_list').on(table.ownerId, table.completed),
    index('todos_assignee')
      .on(table.assigneeId)
      .where(sql`${table.assigneeId} is not null`),
    index('todos_order').on(table.orderId),
    index('todos_product')
      .on(table.productId)
      .where(sql`${table.productId} is not null`),
    index('todos_variant')
      .on(table.variantId)
      .where(sql`${table.variantId} is not null`),
    index('todos_message')
      .on(table.messageId)
      .where(sql`${table.messageId} is not null`),
    check('todos_text', sql`${table.text} <> ''`),
  ],
)
