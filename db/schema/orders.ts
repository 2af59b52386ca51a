import { sql } from 'drizzle-orm'
import { check, index, integer, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core'
import {
  FULFILMENT_STATUSES,
  MANUAL_METHODS,
  PAYMENT_METHODS,
  PAYMENT_STATUSES,
  type LineUnits,
} from '../../shared/orders/order'
import type { Language } from '../../shared/texts/preferences'
import type { DiscountTerms } from '../../shared/pricing/totals'
import type { Address } from '../../shared/schemas/checkout'
import type { Tax, Taxed, TaxLine, VatProof } from '../../shared/pricing/tax'
import { users } from './accounts'
import { products, variants } from './catalog'
import { flag, json, oneOf, serial, timestamp, words } from './columns'
import type { Recipient } from '../../shared/gift-cards'
import type { Question } from '../../shared/questions'

const amount = () => integer().notNull()

export const orders = sqliteTable(
  'orders',
  {
    id: serial(),
    /** Imported orders may share one, as EN1701-A and EN1701-B do. */
    number: integer().notNull(),
    token: text().notNull().unique(),
    // A key counts within the cart it came from, so that guessing one reveals nobody else's order.
    cartId: integer(),
    /** The key under which it was placed, which is released if its card payment is abandoned. */
    idempotencyKey: text(),
    userId: text().references(() => users.id, { onDelete: 'set null' }),
    email: text().notNull(),
    language: text().$type<Language>().notNull(),
    paymentStatus: text({ enum: PAYMENT_STATUSES }).notNull().default('unpaid'),
    fulfilmentStatus: text({ enum: FULFILMENT_STATUSES }).notNull().default('open'),
    paymentMethod: text({ enum: PAYMENT_METHODS }).notNull(),
    manualMethod: text({ enum: MANUAL_METHODS }),
    currency: text().notNull(),
    subtotal: amount(),
    discount: amount(),
    shipping: amount(),
    tax: amount(),
    total: amount(),
    shippingTax: amount(),
    /** The sums of its payments and of its refunds. See shared/orders/balance.ts. */
    paid: amount().default(0),
    refunded: amount().default(0),
    pricesIncludeTax: flag(),
    discountId: integer(),
    discountCode: text(),
    shippingMethod: text().notNull(),
    demo: flag(),
    createdAt: timestamp(),
    address: json<Address>().notNull(),
    billingAddress: json<Address>(),
    vatNumber: words(),
    /** From the buyer to the shop. */
    note: words(),
    taxes: json<TaxLine[]>().notNull().default([]),
    pickup: flag(),
    deliveryTime: words(),
    /** The buyer has withdrawn from it, or from a part of it. */
    withdrawn: flag(),
    /** The country whose form of money and dates the buyer's browser asked for. */
    formatCountry: words(),
    shippingParts: json<Taxed[]>().notNull().default([]),
    /** Where it was taxed. */
    taxCountry: words(),
    taxRegion: words(),
    /** Paid with Stripe's test key, and so no sale. */
    test: flag(),
    /** A dispute over its payment is open or lost. */
    disputed: flag(),
    /** It is from before invoices had a series, and its invoice has the order's number. */
    numbersInvoice: flag(),
    unitsShipped: integer().notNull().default(0),
    unitsToShip: integer().notNull().default(0),
    /** Grows whenever what is to be sent changes, or where to, or there is a new reason not to send it. */
    version: integer().notNull().default(1),
    /** When a transfer that has not come is given up, and when its buyer is reminded. */
    payBy: text(),
    remindAt: text(),
    /** What the tax would be at a corrected address, if that is not what was charged. */
    taxAtNewAddress: integer(),
    /** It is history from another shop: no part of the accounts, and no work to do. */
    imported: flag(),
    /** Its whole name in that shop, by which it is shown and found again. */
    importedName: text().unique(),
    /** No foreign key: the order keeps its delivery when the method goes. */
    shippingMethodId: integer(),
    /** What its code gave when it was placed, for when its items change. */
    discountTerms: json<DiscountTerms>(),
    /** Its buyer has paid at Stripe by a method that takes days, and can still fail. */
    paymentPending: flag(),
    /** Set if it is free of VAT, as a supply to a business in another member state. */
    vatProof: json<VatProof>(),
    /** The order whose units it replaces, and whose value has paid for it. */
    exchangeOfId: integer(),
    /** The part of `refunded` that has paid for exchanges, and so has not reached the buyer. */
    exchanged: amount().default(0),
    /** The latest such day among the lines that are still to ship. */
    shipBy: text(),
    /** Its buyer agreed that downloads begin at once, and that the right of withdrawal then ends. */
    downloadConsent: flag(),
  },
  table => [
    index('orders_number').on(table.number, table.importedName),
    uniqueIndex('orders_own_number')
      .on(table.number)
      .where(sql`not ${table.imported}`),
    index('orders_cart').on(table.cartId),
    index('orders_user').on(table.userId),
    index('orders_email').on(table.email),
    index('orders_total').on(table.total),
    index('orders_demo').on(table.demo),
    index('orders_payment').on(table.paymentStatus, table.fulfilmentStatus, table.imported),
    index('orders_fulfilment').on(table.fulfilmentStatus),
    index('orders_created').on(table.createdAt),
    index('orders_test').on(table.test, table.demo),
    index('orders_exchange_of')
      .on(table.exchangeOfId)
      .where(sql`${table.exchangeOfId} is not null`),
    index('orders_pay_by').on(table.payBy),
    index('orders_remind_at').on(table.remindAt),
    oneOf('orders_payment_status', table.paymentStatus, PAYMENT_STATUSES),
    oneOf('orders_fulfilment_status', table.fulfilmentStatus, FULFILMENT_STATUSES),
    check(
      'orders_add_up',
      sql`${table.total} = ${table.subtotal} - ${table.discount} + ${table.shipping} + ${table.tax} * (1 - ${table.pricesIncludeTax})`,
    ),
    check('orders_refunded', sql`${table.refunded} between 0 and ${table.total}`),
  ],
)

const orderReference = () =>
  integer()
    .notNull()
    .references(() => orders.id, { onDelete: 'cascade' })

/** Copies of what was bought, so that an order stays whole when its products change or go. */
export const orderLines = sqliteTable(
  'order_lines',
  {
    id: serial(),
    orderId: orderReference(),
    productId: integer().references(() => products.id, { onDelete: 'set null' }),
    variantId: integer().references(() => variants.id, { onDelete: 'set null' }),
    name: text().notNull(),
    title: words(),
    sku: text(),
    imageUrl: text(),
    unitPrice: amount(),
    quantity: integer().notNull(),
    discount: amount(),
    tax: amount(),
    total: amount(),
    /** Units taken from stock and not yet given back. */
    taken: integer().notNull(),
    taxes: json<Tax[]>().notNull().default([]),
    shipped: integer().notNull().default(0),
    /** Units that have gone back into stock in place of being shipped. */
    restocked: integer().notNull().default(0),
    taxClass: words(),
    needsShipping: flag(true),
    giftCard: flag(),
    recipient: json<Recipient>(),
    /** The part of its discount that is its own, and comes from no code. */
    lineDiscount: amount().default(0),
    /** What one unit had cost the shop. */
    cost: integer(),
    finalSale: flag(),
    questions: json<Question[]>().notNull().default([]),
    answers: json<string[]>().notNull().default([]),
    leadDays: integer(),
    /** The day that a lead time or a dated backorder has promised. */
    shipBy: text(),
    noWithdrawal: flag(),
    /** A row of `downloads`. */
    downloadId: integer(),
  },
  table => [
    index('order_lines_order').on(table.orderId),
    index('order_lines_product').on(table.productId),
    index('order_lines_variant').on(table.variantId),
    index('order_lines_download')
      .on(table.downloadId)
      .where(sql`${table.downloadId} is not null`),
    check(
      'order_lines_quantity',
      sql`${table.quantity} > 0 and ${table.taken} between 0 and ${table.quantity}`,
    ),
    check('order_lines_shipped', sql`${table.shipped} between 0 and ${table.quantity}`),
  ],
)

/** One parcel, or one handing over. */
export const shipments = sqliteTable(
  'shipments',
  {
    id: serial(),
    orderId: orderReference(),
    lines: json<LineUnits[]>().notNull(),
    carrier: words(),
    tracking: words(),
    createdAt: timestamp(),
    /** Its slip asks for the cash on delivery. */
    collectsCash: flag(),
  },
  table => [index('shipments_order').on(table.orderId)],
)

/** The words that an order is found by, without case or accents. */
export const orderSearch = sqliteTable('order_search', {
  orderId: orderReference().primaryKey(),
  text: text().notNull(),
})

export const orderEvents = sqliteTable(
  'order_events',
  {
    id: serial(),
    orderId: orderReference(),
    kind: text({
      enum: [
        'placed',
        'paid',
        'shipped',
        'cancelled',
        'refunded',
        'note',
        'mismatch',
        'refund_failed',
        'refund_pending',
        'withdrawn',
        'disputed',
        'dispute_won',
        'dispute_lost',
        'address_changed',
        'email_changed',
        'lines_changed',
        'tracking_changed',
        'tax_differs',
        'shipment_undone',
        'returned',
        'reminded',
        'overdue',
        'kept_waiting',
        'imported',
        'payment_undone',
        'reopened',
        'dropped',
        'inquiry',
        'dispute_closed',
        'billing_changed',
        'repriced',
        'payment_received',
        'payment_removed',
        'payment_pending',
        'payment_failed',
        'repaid',
        'gift_card_used',
        'gift_card_returned',
        'return_requested',
        'return_accepted',
        'return_declined',
        'return_received',
        'exchanged',
        'exchange_used',
        'passed_on',
        'own_prices',
        'answers_changed',
      ],
    }).notNull(),
    amount: integer(),
    note: words(),
    actor: words(),
    /** What a correction replaced, and with what. */
    oldValue: words(),
    newValue: words(),
    /** Makes repeated news count once. */
    key: text(),
    at: timestamp(),
  },
  table => [uniqueIndex('order_events_key').on(table.orderId, table.key)],
)

/** A buyer's statement that they withdraw from a contract, as they wrote it. */
export const withdrawals = sqliteTable('withdrawals', {
  id: serial(),
  name: text().notNull(),
  email: text().notNull(),
  order: text().notNull(),
  at: timestamp(),
})
