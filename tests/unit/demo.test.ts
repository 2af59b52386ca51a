import { expect, test } from 'vitest'
import { COMMAND_LINE } from '#domain/activity/log'
import { seedDemo } from '#domain/demo/seed'
import { changeCurrency } from '#domain/shop/currency'
import { addProduct, execute, freshDb, value } from '../support/db'

test('the demo is added once', () => {
  const db = freshDb()
  const first = seedDemo(db)
  const second = seedDemo(db)
  expect({ first, second }).toEqual({ first: true, second: false })
})

test('the demo has sales, a sold-out product and 90 days of orders, all marked as its own', () => {
  const db = freshDb()
  seedDemo(db)

  expect(value(db, 'select count(*) from products')).toBeGreaterThanOrEqual(40)
  expect(value(db, 'select count(*) from products where not in_stock')).toBe(1)
  expect(value(db, 'select count(*) from products where compare_at')).toBeGreaterThan(2)
  expect(value(db, 'select count(distinct date(created_at)) from orders')).toBeGreaterThan(85)

  for (const table of ['products', 'categories', 'orders', 'discounts']) {
    expect(value(db, `select min(demo) from ${table}`), table).toBe(1)
  }
})

test('a shop that once had a product gets no demo', () => {
  const db = freshDb()
  addProduct(db)
  execute(db, 'delete from products')
  expect(seedDemo(db)).toBe(false)
})

test.each([
  ['JPY', 24, 5],
  ['KWD', 24_000, 5000],
  ['EUR', 2400, 500],
])('changing to %s keeps prices as they read', (currency, mug, shipping) => {
  const db = freshDb()
  seedDemo(db)
  changeCurrency(db, COMMAND_LINE, currency)
  expect(value(db, `select price from products where name = 'Everyday Mug'`)).toBe(mug)
  expect(value(db, 'select price from shipping_methods')).toBe(shipping)

  const ordersThatDoNotAddUp = `
    select count(*) from orders
    where total <> shipping + (select sum(total) from order_lines where order_id = orders.id)`
  expect(value(db, ordersThatDoNotAddUp)).toBe(0)
})
