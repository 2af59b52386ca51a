import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { products } from './catalog'
import { serial, timestamp } from './columns'
import { orders } from './orders'

/** What somebody has written in the contact form. */
export const messages = sqliteTable(
  'messages',
  {
    id: serial(),
    name: text().notNull(),
    email: text().notNull(),
    text: text().notNull(),
    productId: integer().references(() => products.id, { onDelete: 'set null' }),
    orderId: integer().references(() => orders.id, { onDelete: 'set null' }),
    createdAt: timestamp(),
  },
  table => [
    index('messages_email').on(table.email),
    index('messages_product').on(table.productId),
    index('messages_order').on(table.orderId),
  ],
)
