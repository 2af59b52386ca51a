import { and, gt } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orders } from '#db/schema'
import { csvFile, type CsvCell } from '#platform/csv'
import { dayIn } from '#platform/time'
import { currencyDigits, sum, toDecimal } from '#shared/pricing/money'
import { withoutHash } from '#shared/orders/order'
import { totalTaxOf } from '#shared/orders/refund-lines'
import type { OrdersQuery } from '#shared/schemas/orders'
import { readSettings } from '../settings/settings'
import { chargedBackOf, findPaidDay, paidSharesOf } from './paying/ledger'
import { ordersFilter } from './list'
import { linesOf, type Order } from './queries'
import { refundedLines } from './refunds/queries'
import { shipmentsOf } from './fulfilment/shipments'
import { lineLabel, lineText } from './show'
import { hasAnswers } from '#shared/questions'

const BATCH_SIZE = 50

function paymentMethodOf(order: Order) {
  if (order.imported) return 'imported'
  return order.test ? 'stripe (test)' : (order.manualMethod ?? 'stripe')
}

function paidByGiftCards(db: Db, order: Order) {
  const shares = paidSharesOf(db, order).filter(({ method }) => method === 'gift_card')
  return sum(shares.map(share => share.amount))
}

/** The file's columns by their header, in order. */
function csvColumns(db: Db): Record<string, (order: Order) => CsvCell> {
  const { timeZone } = readSettings(db)
  const decimal = (order: Order, amount: number) =>
    toDecimal(amount, currencyDigits(order.currency))

  return {
    Number: ({ importedName, number }) => (importedName ? withoutHash(importedName) : number),
    Date: order => dayIn(timeZone, order.createdAt),
    Payment: order => order.paymentStatus,
    Fulfilment: order => order.fulfilmentStatus,
    Email: order => order.email,
    Name: order => order.address.name,
    'Address 1': order => order.address.line1,
    'Address 2': order => order.address.line2,
    City: order => order.address.city,
    Region: order => order.address.region,
    'Postal code': order => order.address.postalCode,
    Country: order => order.address.country,
    Items: order => linesOf(db, order.id).map(lineLabel).join('; '),
    Currency: order => order.currency,
    Subtotal: order => decimal(order, order.subtotal),
    Discount: order => decimal(order, order.discount),
    Shipping: order => decimal(order, order.shipping),
    Tax: order => decimal(order, order.tax),
    Total: order => decimal(order, order.total),
    Refunded: order => decimal(order, order.refunded),
    'Discount code': order => order.discountCode,
    'Shipping method': order => order.shippingMethod,
    Tracking: order => shipmentsOf(db, order.id).at(-1)?.tracking ?? '',
    'Payment method': paymentMethodOf,
    'Paid date': order => findPaidDay(db, order) ?? null,
    'Refunded tax': order => decimal(order, totalTaxOf(refundedLines(db, order))),
    'Charged back': order => decimal(order, chargedBackOf(db, order)),
    Paid: order => decimal(order, order.paid),
    'Paid by gift card': order => decimal(order, paidByGiftCards(db, order)),
    'Ship by': order => order.shipBy,
    Answers: order => linesOf(db, order.id).filter(hasAnswers).map(lineText).join('\n'),
  }
}

/** The orders that the list would show for this query, as a CSV file. */
export function exportOrders(db: Db, query: OrdersQuery): AsyncGenerator<string> {
  const where = ordersFilter(db, query)
  const columns = csvColumns(db)

  function toRow(order: Order) {
    return Object.values(columns).map(cellOf => cellOf(order))
  }

  function readBatch(afterId: number) {
    const batch = db
      .select()
      .from(orders)
      .where(and(where, gt(orders.id, afterId)))
      .orderBy(orders.id)
      .limit(BATCH_SIZE)
      .all()
    return { rows: batch.map(toRow), lastId: batch.at(-1)?.id }
  }

  return csvFile(Object.keys(columns), readBatch)
}
