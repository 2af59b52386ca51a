import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import type { RefundLine } from '../../shared/orders/refund-lines'
import { RETURN_REASONS, RETURN_STATUSES, type Replacement } from '../../shared/orders/returns'
import { variants } from './catalog'
import { json, serial, timestamp, words } from './columns'
import { orderLines, orders } from './orders'

/** Shipped units that a buyer sends back, for their money or for others. */
export const returns = sqliteTable(
  'returns',
  {
    id: serial(),
    orderId: integer()
      .notNull()
      .references(() => orders.id, { onDelete: 'cascade' }),
    status: text({ enum: RETURN_STATUSES }).notNull(),
    reason: text({ enum: RETURN_REASONS }).notNull(),
    /** The buyer's own words, and those of staff who accept or decline. */
    note: words(),
    answer: words(),
    /** What was kept back from each part of the order. Null if nothing was. */
    feeLines: json<RefundLine[]>(),
    exchangeOrderId: integer().references(() => orders.id, { onDelete: 'set null' }),
    createdAt: timestamp(),
    /** In the time zone that the shop had then. The report goes by it. */
    receivedOn: text(),
  },
  table => [
    index('returns_order').on(table.orderId),
    index('returns_exchange').on(table.exchangeOrderId),
    index('returns_status').on(table.status),
    index('returns_received').on(table.receivedOn),
  ],
)

export const returnLines = sqliteTable(
  'return_lines',
  {
    id: serial(),
    returnId: integer()
      .notNull()
      .references(() => returns.id, { onDelete: 'cascade' }),
    lineId: integer()
      .notNull()
      .references(() => orderLines.id, { onDelete: 'cascade' }),
    /** As requested and, once the return is received, as it came. */
    quantity: integer().notNull(),
    damaged: integer().notNull().default(0),
    /** Null for units that are refunded. */
    exchangeFor: integer().references(() => variants.id, { onDelete: 'set null' }),
    replacement: json<Replacement>(),
    /** Units of `exchangeFor` that are taken from stock, and belong to no order yet. */
    held: integer().notNull().default(0),
  },
  table => [
    index('return_lines_return').on(table.returnId),
    index('return_lines_line').on(table.lineId),
    index('return_lines_exchange').on(table.exchangeFor),
  ],
)
