import { sql } from 'drizzle-orm'
import {
  check,
  index,
  integer,
  primaryKey,
  sqliteTable,
  text,
  uniqueIndex,
} from 'drizzle-orm/sqlite-core'
import {
  DOCUMENT_KINDS,
  MONEY_METHODS,
  REFUND_STATES,
  type LineUnits,
} from '../../shared/orders/order'
import type { RefundLine } from '../../shared/orders/refund-lines'
import type { Language } from '../../shared/texts/preferences'
import type { Totals } from '../../shared/pricing/totals'
import type { Address } from '../../shared/schemas/checkout'
import type { TaxLine } from '../../shared/pricing/tax'
import { flag, json, serial, timestamp, words } from './columns'
import { orderEvents, orders } from './orders'
import type { PaymentShare } from '../../shared/orders/payment-names'

// What has happened to an order's money, as dated records. Every report is a sum of these.

const orderReference = () =>
  integer()
    .notNull()
    .references(() => orders.id, { onDelete: 'cascade' })

/** Money that has moved. What leaves the shop is negative, and one that comes back undoes it. */
export const payments = sqliteTable(
  'payments',
  {
    id: serial(),
    orderId: orderReference(),
    /** A repayment gives back what was paid beyond the total. */
    kind: text({ enum: ['payment', 'repayment', 'refund', 'chargeback'] }).notNull(),
    method: text({ enum: MONEY_METHODS }).notNull(),
    /** The end of a gift card's code, or Stripe's name for its method. */
    detail: words(),
    giftCardId: integer(),
    amount: integer().notNull(),
    test: flag(),
    at: timestamp(),
    /** In the time zone that the shop had then. Reports go by it. */
    day: words(),
  },
  table => [index('payments_order').on(table.orderId), index('payments_day').on(table.day)],
)

export const refunds = sqliteTable(
  'refunds',
  {
    id: serial(),
    orderId: orderReference(),
    state: text({ enum: REFUND_STATES }).notNull(),
    amount: integer().notNull(),
    refundLines: json<RefundLine[]>().notNull(),
    restock: flag(),
    note: words(),
    actor: words(),
    actorId: text(),
    /** The sender's own, so that one form refunds once. A failed refund gives it up. */
    key: text(),
    stripeId: text().unique(),
    /** Why it failed or is pending, in Stripe's words. */
    reason: words(),
    /** When to ask Stripe next. Empty once the outcome is known. */
    dueAt: text(),
    createdAt: timestamp(),
    /** Those of its units that had been shipped. The others are no longer to be. */
    returned: json<LineUnits[]>().notNull().default([]),
    /** The parts of its amount that go back to the gift cards that paid, and onto a new card. */
    toGiftCards: integer().notNull().default(0),
    toCredit: integer().notNull().default(0),
    /** The part that pays for an exchange's order. */
    toExchange: integer().notNull().default(0),
    /**
     * An exchange's order gives the value that paid for it back `toOriginal`. That order sends it on
     * to the buyer, by a refund of no amount that has it `fromExchange`.
     */
    toOriginal: integer().notNull().default(0),
    fromExchange: integer().notNull().default(0),
    returnId: integer(),
    /** It follows from a step that is done, so it is sent even if its request is cut off. */
    promised: flag(),
  },
  table => [
    uniqueIndex('refunds_key').on(table.orderId, table.key),
    index('refunds_due').on(table.dueAt),
    // Units that cost nothing are refunded like any other.
    check('refunds_amount', sql`${table.amount} >= 0`),
  ],
)

export interface Seller {
  name: string
  address: string
  email: string
  vatNumber?: string
  taxNumber?: string
}

/** What a document says besides its lines and taxes, as it was when it was issued. */
export interface DocumentContent {
  seller: Seller
  buyer: { address: Address; vatNumber: string }
  orderNumber: number
  /** Never negative. */
  totals: Totals
  currency: string
  language: Language
  formatCountry: string
  timeZone: string
  /** What it was issued for, on its own date. */
  cause: 'paid' | 'shipped' | 'refunded' | 'cancelled' | 'refund_failed' | 'payment_undone'
  /** When the goods of an invoice that is issued for its payment are supplied. */
  supply?: 'same_day' | 'later'
  /** The document that it corrects. */
  corrects: {
    kind: (typeof DOCUMENT_KINDS)[number]
    number: string | null
    issuedAt: string
  } | null
  discountCode: string | null
  untaxedNote: string
  /** How an invoice has been paid so far, or how a credit note is refunded. Older ones do not say. */
  payments?: PaymentShare[]
  /** What was kept back from the units of a credit note. */
  returnFee?: number
}

/** Invoices and credit notes. Triggers keep them as they are. A credit note's figures are negative. */
export const documents = sqliteTable(
  'documents',
  {
    id: serial(),
    orderId: orderReference(),
    /** The refund that it is issued for, or takes back. */
    refundId: integer(),
    kind: text({ enum: DOCUMENT_KINDS }).notNull(),
    /** As it is printed. Those of sample and test orders have none. */
    number: text(),
    prefix: text(),
    sequence: integer(),
    issuedAt: timestamp(),
    test: flag(),
    /** 1 for the invoice that an order is counted by, and -1 where a mistaken one is taken back. */
    orderCount: integer().notNull().default(0),
    total: integer().notNull(),
    tax: integer().notNull(),
    /** The part of the sales that no rate applies to. */
    untaxed: integer().notNull(),
    /** The part of the total that is for gift cards, and so is no sale. */
    giftCards: integer().notNull().default(0),
    /** The buyer's VAT number, if that is why it is untaxed. */
    exemptVatNumber: words(),
    country: text().notNull(),
    region: words(),
    taxes: json<TaxLine[]>().notNull(),
    content: json<DocumentContent>().notNull(),
    /** The day that is printed on it. Reports go by it, whatever the time zone is by then. */
    issuedOn: words(),
  },
  table => [
    index('documents_order').on(table.orderId),
    index('documents_sales').on(
      table.issuedOn,
      table.test,
      table.orderCount,
      table.total,
      table.giftCards,
    ),
    uniqueIndex('documents_number').on(table.kind, table.number),
    uniqueIndex('documents_series').on(table.kind, table.prefix, table.sequence),
  ],
)

/**
 * A document that was issued while the shop had no address takes the seller of the first row here that
 * came after it. So it is completed once, and still never changes.
 */
export const laterSellers = sqliteTable('later_sellers', {
  lastDocumentId: integer().primaryKey(),
  seller: json<Seller>().notNull(),
})

export const documentLines = sqliteTable(
  'document_lines',
  {
    id: integer().primaryKey(),
    documentId: integer()
      .notNull()
      .references(() => documents.id, { onDelete: 'cascade' }),
    isShipping: flag(),
    isGiftCard: flag(),
    /** No foreign key: the line stays as it is when the product goes. */
    productId: integer(),
    name: text().notNull(),
    title: words(),
    sku: text(),
    quantity: integer().notNull(),
    /** Without tax. It has been taken off `total`. */
    discount: integer().notNull(),
    total: integer().notNull(),
    tax: integer().notNull(),
    rates: json<number[]>().notNull(),
    /** What its units had cost the shop. It is never printed. */
    cost: integer(),
  },
  table => [
    index('document_lines_sales').on(
      table.documentId,
      table.isShipping,
      table.isGiftCard,
      table.productId,
      table.quantity,
      table.total,
      table.tax,
      table.name,
      table.cost,
    ),
  ],
)

/** Numbers that were given out after a backup which has been restored, and so are never used again. */
export const lostNumbers = sqliteTable(
  'lost_numbers',
  {
    kind: text({ enum: ['order', ...DOCUMENT_KINDS] }).notNull(),
    prefix: words(),
    first: integer().notNull(),
    last: integer().notNull(),
  },
  table => [primaryKey({ columns: [table.kind, table.prefix, table.last] })],
)

/** Events that have no records yet, as after an upgrade. Opening the shop books them. */
export const unbookedEvents = sqliteTable('unbooked_events', {
  eventId: integer()
    .primaryKey()
    .references(() => orderEvents.id, { onDelete: 'cascade' }),
})
