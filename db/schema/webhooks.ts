import { sql } from 'drizzle-orm'
import { index, integer, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core'
import { DELIVERY_STATES, type DeliveryType, type EventType } from '../../shared/webhooks'
import { flag, json, serial, timestamp, words } from './columns'

export const webhooks = sqliteTable('webhooks', {
  id: serial(),
  url: text().notNull(),
  events: json<EventType[]>().notNull(),
  active: flag(true),
  /** Encrypted with a key made from the shop's secret. */
  encryptedSecret: text().notNull(),
  /** The one before it, which signs too for a while, so that the receiver has time to change. */
  oldEncryptedSecret: text(),
  oldSecretUntil: text(),
  /** The shop's public origin when this was entered. At any other, it is not called. */
  origin: text().notNull(),
  /** How many attempts have failed in a row. */
  failures: integer().notNull().default(0),
  error: words(),
  /** Nothing is tried before this. */
  pausedUntil: text(),
  version: integer().notNull().default(1),
})

/** The queue of events, one row for each webhook that wants one. Like a mail, it stores no text. */
export const deliveries = sqliteTable(
  'deliveries',
  {
    id: serial(),
    webhookId: integer()
      .notNull()
      .references(() => webhooks.id, { onDelete: 'cascade' }),
    type: text().$type<DeliveryType>().notNull(),
    /** The id of the order, product, variant or customer. */
    recordId: integer().notNull(),
    /** The lowest goes first. */
    priority: integer().notNull(),
    state: text({ enum: DELIVERY_STATES }).notNull().default('waiting'),
    attempts: integer().notNull().default(0),
    error: words(),
    /** When a process may next take it on. Empty once it is sent or given up. */
    dueAt: text(),
    giveUpAt: text().notNull(),
    createdAt: timestamp(),
  },
  table => [
    index('deliveries_webhook').on(table.webhookId),
    index('deliveries_due')
      .on(table.webhookId, table.priority, table.dueAt)
      .where(sql`${table.dueAt} is not null`),
    // A record is read when it is sent, so one event that is still untried covers later changes.
    uniqueIndex('deliveries_untried')
      .on(table.webhookId, table.type, table.recordId)
      .where(sql`${table.attempts} = 0 and ${table.type} in ('product.updated', 'stock.changed')`),
  ],
)
