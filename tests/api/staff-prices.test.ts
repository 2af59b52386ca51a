import { beforeAll, expect, test } from 'vitest'
import { checkShop } from '#domain/maintenance/check'
import { addProduct, useServer } from '../support/db'
import { orderHelpers } from '../support/orders'
import { ADDRESS, refusal } from '../support/visitor'

const shop = useServer()
let admin
let variantId
const { read, act } = orderHelpers(shop, () => admin)

beforeAll(async () => {
  admin = await shop.admin()
  variantId = addProduct(shop.db, { name: 'Coat', price: 10_000 }).variantId
  await admin.post('/api/admin/taxes', { country: 'US', rate: 10_000 })
})

function quote(sale) {
  return admin.post('/api/admin/quote', { address: ADDRESS, items: [], ...sale })
}

async function enter(sale) {
  const expectedTotal = (await quote(sale)).body.totals.total
  const order = { address: ADDRESS, items: [], manualMethod: 'transfer', expectedTotal, ...sale }
  return read((await admin.post('/api/admin/orders', { ...order, key: crypto.randomUUID() })).body)
}

test('own prices, discounts and lines are taxed as any other, and the log says who gave them', async () => {
  const order = await enter({
    items: [{ variantId, quantity: 2, unitPrice: 9000, discount: 1000 }],
    customLines: [{ name: 'Hemming', unitPrice: 3000 }],
    discount: { kind: 'percent', value: 10_000 },
    shippingPrice: 0,
    paid: true,
  })

  expect(order.totals).toEqual({
    subtotal: 21_000,
    discount: 3000,
    shipping: 0,
    tax: 1800,
    total: 19_800,
  })
  const given = [
    'Coat: $100.00 → $90.00',
    'Coat: −$10.00',
    'Hemming: $30.00',
    'discount: 10%',
    'shipping: $0.00',
  ]
  expect(order.history).toContainEqual(
    expect.objectContaining({ note: given.join('\n'), actor: admin.user.name }),
  )
  expect((await admin.get('/api/admin/activity')).body.items[0].changes).toEqual(given)
  expect(checkShop(shop.db, shop.folder)).toEqual([])
})

test('they stay when the order’s items change', async () => {
  const order = await enter({
    items: [{ variantId, quantity: 2, unitPrice: 9000, discount: 1000 }],
    shippingPrice: 100,
  })
  const { body } = await act(order, 'quote', { items: [{ variantId, quantity: 1 }] })
  expect(body.totals).toMatchObject({ subtotal: 9000, discount: 500, shipping: 100 })
})

test('an order can be one line that is no product, and cannot be empty or cost less than nothing', async () => {
  const order = await enter({ customLines: [{ name: 'Repair', unitPrice: 2000 }] })
  expect(order.totals.total).toBe(2200)
  expect(refusal(await quote({}))).toBe('400 order_needs_items')
  expect(refusal(await quote({ items: [{ variantId, quantity: 1, discount: 10_001 }] }))).toBe(
    '400 discount_above_price',
  )
})

test('a shopper sets no price', async () => {
  const shopper = shop.guest()
  await shopper.post('/api/cart/items', { variantId, quantity: 1, unitPrice: 1, discount: 9999 })
  expect((await shopper.quote({ shippingPrice: 0 })).expectedTotal).toBe(11_500)
})
