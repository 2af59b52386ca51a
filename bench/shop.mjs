import { request } from './load.mjs'

const ADDRESS = {
  name: 'Bench Guest',
  line1: '1 Example Street',
  city: 'Berlin',
  postalCode: '10115',
  country: 'DE',
}

const CUSTOMERS = 60_000

export async function checkOutCart(port, cookie) {
  const quote = await request(port, '/api/checkout/quote', { body: ADDRESS, headers: { cookie } })
  const { shippingMethodId, totals } = quote.json()

  const body = {
    email: 'guest@example.com',
    address: ADDRESS,
    shippingMethodId,
    paymentMethod: 'manual',
    expectedTotal: totals.total,
  }
  return request(port, '/api/orders', { body, headers: { cookie, 'idempotency-key': 'bench' } })
}

/** A new guest, from an empty cart to an order: three requests. */
export async function checkOut(port, variantId) {
  const { cookie } = await request(port, '/api/cart/items', { body: { variantId, quantity: 1 } })
  await checkOutCart(port, cookie)
}

export function selectValue(db, sql) {
  return db.prepare(sql).pluck().get()
}

/** `changes` gives SQL for the columns that differ, in which `i` is the copy's number from 1. */
function copyFirstRow(db, table, count, changes) {
  const columns = db.pragma(`table_info(${table})`)
  const values = columns.map(({ name }) => changes[name] ?? `original.${name}`)
  db.exec(`
    with recursive numbers(i) as (select 1 union all select i + 1 from numbers where i < ${count})
    insert into ${table}
    select ${values.join(', ')} from numbers, ${table} original where original.id = 1
  `)
}

/** Adds copies of the first order, spread evenly over the past year and over the catalogue. */
export function addOrders(db, count) {
  const lastOrderId = selectValue(db, 'select max(id) from orders')
  const lastVariantId = selectValue(db, 'select max(id) from variants')
  const orderId = `${lastOrderId} + i`
  const variantId = `1 + i * 7 % ${lastVariantId}`
  const daysAgo = `365.0 * (${count} - i) / ${count}`

  copyFirstRow(db, 'orders', count, {
    id: orderId,
    number: `1000 + ${orderId}`,
    token: `'copy' || i`,
    cart_id: 'null',
    email: `'guest' || (i % ${CUSTOMERS}) || '@example.com'`,
    address: `json_set(original.address, '$.name', 'Zoë Müller ' || i, '$.line1', i || ' Große Straße')`,
    units_shipped: '1',
    units_to_ship: '0',
    pay_by: 'null',
    remind_at: 'null',
    paid: 'original.total',
    payment_status: `'paid'`,
    fulfilment_status: `'shipped'`,
    created_at: `strftime('%Y-%m-%dT%H:%M:%fZ', julianday() - ${daysAgo})`,
  })
  copyFirstRow(db, 'order_lines', count, {
    id: 'null',
    order_id: orderId,
    shipped: '1',
    variant_id: variantId,
    product_id: `(select product_id from variants where id = ${variantId})`,
  })

  // The next command that opens the shop issues their invoices, and makes them searchable.
  db.exec(`
    insert into order_events (order_id, kind, amount, at)
    select id, 'paid', total, created_at from orders where id > ${lastOrderId};
    insert into unbooked_events select id from order_events where kind = 'paid';
    insert into shipments (order_id, lines, tracking)
    select order_id, json_array(json_object('id', id, 'quantity', 1)), '1Z999AA1' || (1000000000 + id)
    from order_lines where order_id > ${lastOrderId};
    insert into customers (email, name, last_order_at, orders)
    select email, address ->> 'name', max(created_at), count(*) from orders where id > ${lastOrderId} group by email;
  `)
}

/** Adds a tax rate for each of `count` postcodes from 10000 up. */
export function addPostalRates(db, country, count) {
  const addRate = db.prepare(`
    insert into tax_rates (country, region, name, rate, has_postal_codes, postal_codes)
    values (?, '', 'Local', ?, true, json_array(?))
  `)
  const addPattern = db.prepare('insert into tax_patterns values (?, ?, ?)')

  const addAll = db.transaction(() => {
    for (let index = 0; index < count; index++) {
      const postalCode = String(10_000 + index)
      const { lastInsertRowid } = addRate.run(country, 5000 + (index % 4000), postalCode)
      addPattern.run(lastInsertRowid, country, postalCode)
    }
  })
  addAll.immediate()
}
