import { and, gt } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orders } from '#db/schema'
import { fullName } from '#shared/catalog'
import { currencyDigits, toDecimal } from '#shared/money'
import type { OrdersQuery } from '#shared/schemas/orders'
import { csvFile } from '#platform/csv'
import { readSettings } from '../settings/settings'
import { dayIn } from '#platform/time'
import { ordersMatching } from './list'
import type { Order } from './create'
import { linesOf } from './show'

const HEADER = [
  ...[
    'Number',
    'Date',
    'Payment',
    'Fulfilment',
    'Email',
    'Name',
    'Address 1',
    'Address 2',
    'City',
    'Region',
    'Postal code',
    'Country',
  ],
  ...[
    'Items',
    'Currency',
    'Subtotal',
    'Discount',
    'Shipping',
    'Tax',
    'Total',
    'Refunded',
    'Discount code',
    'Shipping method',
    'Tracking',
  ],
]

export function exportOrders(db: Db, query: OrdersQuery) {
  const where = ordersMatching(db, query)
  const { timeZone } = readSettings(db)

  function row(order: Order) {
    const { name, line1, line2, city, region, postalCode, country } = order.address
    const items = linesOf(db)
      .all(order)
      .map(line => `${line.quantity} × ${fullName(line.name, line.title)}`)
      .join('; ')
    const amounts = [
      order.subtotal,
      order.discount,
      order.shipping,
      order.tax,
      order.total,
      order.refunded,
    ].map(amount => toDecimal(amount, currencyDigits(order.currency)))
    return [
      ...[
        order.number,
        dayIn(timeZone, order.createdAt),
        order.paymentStatus,
        order.fulfilmentStatus,
        order.email,
        name,
        line1,
        line2,
        city,
        region,
        postalCode,
        country,
      ],
      ...[
        items,
        order.currency,
        ...amounts,
        order.discountCode,
        order.shippingMethod,
        order.tracking,
      ],
    ]
  }

  return csvFile(HEADER, afterId => {
    const batch = db
      .select()
      .from(orders)
      .where(and(where, gt(orders.id, afterId)))
      .orderBy(orders.id)
      .limit(200)
      .all()
    return { rows: batch.map(row), lastId: batch.at(-1)?.id }
  })
}
