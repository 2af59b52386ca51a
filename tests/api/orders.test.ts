import { parse } from 'csv-parse/sync'
import { beforeAll, expect, test } from 'vitest'
import { addProduct, stockOf, useServer } from '../support/db'
import { refusal } from '../support/visitor'

const shop = useServer()
let admin
beforeAll(async () => {
  admin = await shop.admin()
})

async function sell(details) {
  const product = addProduct(shop.db, { name: 'Jug', stock: 20 })
  const { id, number } = (await shop.guest().buy(product.variantId, 2, details)).body
  return {
    product,
    number,
    act: (verb, body) => admin.post(`/api/admin/orders/${id}/${verb}`, body),
    show: async () => (await admin.get(`/api/admin/orders/${id}`)).body,
  }
}

const teamTodos = async q =>
  (await admin.get(`/api/admin/todos?state=all&q=${encodeURIComponent(q)}`)).body.items.map(
    ({ kind, completed }) => `${kind} ${completed ? 'done' : 'open'}`,
  )

test('an order stays whole, shippable and refundable after its product is deleted', async () => {
  const { product, act, show } = await sell()
  await admin.delete(`/api/admin/products/${product.id}`)
  await act('pay')
  await act('ship', { tracking: 'AB123' })
  await act('notes', { note: 'Left with a neighbour' })
  await act('refund', { amount: 500, key: 'a' })
  const order = await show()
  expect(order).toMatchObject({
    paymentStatus: 'partly_refunded',
    fulfilmentStatus: 'shipped',
    tracking: 'AB123',
    lines: [{ name: 'Jug', productId: null, total: 2000 }],
  })
  expect(order.history.map(({ kind }) => kind)).toEqual([
    'placed',
    'paid',
    'shipped',
    'note',
    'refunded',
  ])
  expect(JSON.stringify((await shop.guest().get(`/api/orders/${order.token}`)).body)).not.toContain(
    'neighbour',
  )
  expect(refusal(await act('cancel'))).toBe('409 order_shipped')
})

test('refunds need a payment, count once, and never exceed it', async () => {
  const { act, show } = await sell()
  expect(refusal(await act('refund', { amount: 1, key: 'a' }))).toBe('409 order_unpaid')
  await act('pay')
  await Promise.all([
    act('refund', { amount: 2000, key: 'b' }),
    act('refund', { amount: 2000, key: 'b' }),
  ])
  expect(refusal(await act('refund', { amount: 501, key: 'c' }))).toBe('409 refund_too_large')
  await act('refund', { amount: 500, key: 'd' })
  expect(await show()).toMatchObject({ paymentStatus: 'refunded', refunded: 2500 })
})

test('cancelling restocks once, and only when asked', async () => {
  const [first, second] = [await sell(), await sell()]
  const answers = await Promise.all([
    first.act('cancel'),
    first.act('cancel'),
    second.act('cancel', { restock: false }),
  ])
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 409])
  expect([first, second].map(({ product }) => stockOf(shop.db, product.variantId))).toEqual([
    20, 18,
  ])
  expect([refusal(await first.act('ship')), refusal(await first.act('pay'))]).toEqual([
    '409 order_cancelled',
    '409 order_cancelled',
  ])
})

test('an order raises one todo, which shipping ticks off; a paid order that is cancelled asks for its refund', async () => {
  const [shipped, cancelled] = [await sell(), await sell()]
  expect(await teamTodos(`#${shipped.number}`)).toEqual(['ship open'])
  await shipped.act('ship')
  expect(await teamTodos(`#${shipped.number}`)).toEqual(['ship done'])

  await cancelled.act('pay')
  await cancelled.act('cancel')
  expect(await teamTodos(`#${cancelled.number}`)).toEqual(['refund open', 'ship done'])
  await cancelled.act('refund', { amount: 2500, key: 'a' })
  expect(await teamTodos(`#${cancelled.number}`)).toEqual(['refund done', 'ship done'])
})

test('low stock raises one todo, which restocking ticks off', async () => {
  const { variantId } = addProduct(shop.db, { name: 'Scarce', stock: 7 })
  const buy = quantity => shop.guest().buy(variantId, quantity)
  await buy(1)
  expect(await teamTodos('Scarce')).toEqual([])
  await buy(1)
  await buy(1)
  expect(await teamTodos('Scarce')).toEqual(['restock open'])
  await admin.post('/api/admin/stock', { variantId, change: 10, reason: 'received', note: '' })
  await buy(10)
  expect(await teamTodos('Scarce')).toEqual(['restock open', 'restock done'])
})

test('the list filters and finds, and its export keeps formulas as text', async () => {
  const { number } = await sell({
    email: 'formula@example.com',
    address: { name: '=1+1', line1: '@SUM(A1)', city: '+49, "x"' },
  })
  const numbers = async query =>
    (await admin.get(`/api/admin/orders?${query}`)).body.items.map(order => order.number)
  expect([
    await numbers('q=FORMULA'),
    await numbers(`q=%23${number}`),
    await numbers('q=formula&payment=paid'),
    await numbers('to=2000-01-01'),
  ]).toEqual([[number], [number], [], []])

  const { body } = await admin.get('/api/admin/export/orders?q=formula')
  expect(parse(body, { columns: true, bom: true })).toMatchObject([
    {
      Name: "'=1+1",
      'Address 1': "'@SUM(A1)",
      City: '\'+49, "x"',
      Items: '2 × Jug',
      Total: '25.00',
    },
  ])
})
