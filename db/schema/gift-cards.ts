import { sql } from 'drizzle-orm'
import { check, index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { GIFT_CARD_EVENTS, GIFT_CARD_ORIGINS } from '../../shared/gift-cards'
import type { Language } from '../../shared/texts/preferences'
import { flag, serial, timestamp, words } from './columns'
import { orderLines, orders } from './orders'

export const giftCards = sqliteTable(
  'gift_cards',
  {
    id: serial(),
    origin: text({ enum: GIFT_CARD_ORIGINS }).notNull(),
    /** The code itself is never stored. A card that is to be mailed gets one only then. */
    codeHash: text().unique(),
    lastFour: words(),
    /** Nobody has been shown or sent its code. */
    unsent: flag(),
    /** The sum of its moves. */
    balance: integer().notNull().default(0),
    /** The last day on which it pays. */
    expiresOn: text(),
    disabled: flag(),
    email: words(),
    name: words(),
    message: words(),
    language: text().$type<Language>().notNull(),
    note: words(),
    /** The order that bought it, or whose refund it is. */
    orderId: integer().references(() => orders.id, { onDelete: 'set null' }),
    orderLineId: integer().references(() => orderLines.id, { onDelete: 'set null' }),
    /** It comes from a test or sample order, and whatever it pays for is a test too. */
    test: flag(),
    /** What an import knows it by. */
    sourceId: text().unique(),
    version: integer().notNull().default(1),
    createdAt: timestamp(),
  },
  table => [
    index('gift_cards_order').on(table.orderId),
    index('gift_cards_order_line').on(table.orderLineId),
    index('gift_cards_email').on(table.email),
    index('gift_cards_unsent').on(table.unsent, table.origin),
    check('gift_cards_balance', sql`${table.balance} >= 0`),
  ],
)

/** A card's history. What leaves the card is negative. */
export const giftCardMoves = sqliteTable(
  'gift_card_moves',
  {
    id: serial(),
    giftCardId: integer()
      .notNull()
      .references(() => giftCards.id, { onDelete: 'cascade' }),
    reason: text({ enum: GIFT_CARD_EVENTS }).notNull(),
    amount: integer().notNull(),
    orderId: integer().references(() => orders.id, { onDelete: 'set null' }),
    refundId: integer(),
    note: words(),
    actor: words(),
    /** That of its card. */
    test: flag(),
    at: timestamp(),
    /** In the time zone that the shop had then. Reports go by it. */
    day: text().notNull(),
  },
  table => [
    index('gift_card_moves_card').on(table.giftCardId),
    index('gift_card_moves_order').on(table.orderId),
    index('gift_card_moves_day').on(table.day),
  ],
)
