import { sql } from 'drizzle-orm'
import { check, index, integer, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core'
import { users } from './accounts'
import { json, serial, timestamp } from './columns'
import { NO_RECIPIENT, type Recipient } from '../../shared/gift-cards'
import type { Answer } from '../../shared/questions'

export const carts = sqliteTable(
  'carts',
  {
    id: serial(),
    /** A guest's cookie. An account's cart has a user instead. */
    token: text().unique(),
    userId: text()
      .unique()
      .references(() => users.id, { onDelete: 'cascade' }),
    discountCode: text(),
    /** By their codes, so that a card leaves every cart when it gets a new one. */
    giftCardHashes: json<string[]>().notNull().default([]),
    updatedAt: timestamp(),
  },
  table => [
    check('carts_one_owner', sql`(${table.token} is null) <> (${table.userId} is null)`),
    index('carts_updated').on(table.updatedAt),
  ],
)

export const cartLines = sqliteTable(
  'cart_lines',
  {
    id: serial(),
    cartId: integer()
      .notNull()
      .references(() => carts.id, { onDelete: 'cascade' }),
    // No foreign key: the line outlives a deleted product, so that the cart can say what is gone.
    variantId: integer().notNull(),
    /** The product's name when the line was added, to show once the product is gone. */
    productName: text('last_name').notNull(),
    quantity: integer().notNull(),
    recipient: json<Recipient>().notNull().default(NO_RECIPIENT),
    /** With their labels, since the product's questions may change while the line waits. */
    answers: json<Answer[]>().notNull().default([]),
  },
  table => [
    uniqueIndex('cart_lines_variant').on(
      table.cartId,
      table.variantId,
      table.recipient,
      table.answers,
    ),
    check('cart_lines_quantity', sql`${table.quantity} > 0`),
  ],
)
