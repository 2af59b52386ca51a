import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { addProduct, execute, stockOf, useServer, value } from '../support/db'
import { orderHelpers } from '../support/orders'
import { startSmtp } from '../support/smtp'
import { changeSettings } from '../support/staff'
import { ADDRESS, refusal } from '../support/visitor'

let smtp
let admin
const shop = useServer(async () => {
  smtp = await startSmtp()
  return smtp.settings
})
const { read, act, place } = orderHelpers(shop, () => admin)

beforeAll(async () => {
  admin = await shop.admin()
})
afterAll(() => smtp.stop())

beforeAll(async () => {
  await admin.post('/api/admin/taxes', { country: 'US', region: 'NY', rate: 10_000 })
  await changeSettings(admin, { country: 'US', region: 'NY' })
})

const OREGON = { ...ADDRESS, region: 'OR' }
const NEW_YORK = { ...ADDRESS, region: 'NY' }

function change({ id }, body) {
  return admin.patch(`/api/admin/orders/${id}`, body)
}

describe('correcting', () => {
  test('an address keeps the total and the invoice, and the history has before and after', async () => {
    const order = await place({ address: OREGON })
    const { body } = await change(order, { address: { ...OREGON, line1: '2 Right Road' } })
    expect(body.taxDifference).toBeNull()

    const after = await read(order)
    expect(after).toMatchObject({ totals: order.totals, documents: order.documents })
    expect(after.history.at(-1)).toMatchObject({
      oldValue: expect.stringContaining('1 Example Street'),
      newValue: expect.stringContaining('2 Right Road'),
    })
  })

  test('an address tells of a tax that would have differed, until it is changed back', async () => {
    const order = await place({ address: OREGON })
    const difference = { charged: 0, atNewAddress: 550 }
    expect((await change(order, { address: NEW_YORK })).body.taxDifference).toEqual(difference)

    const typo = await change(order, { address: { ...NEW_YORK, city: 'Albany' } })
    expect(typo.body.taxDifference).toEqual(difference)
    expect((await read(order)).totals).toEqual(order.totals)

    expect((await change(order, { address: OREGON })).body.taxDifference).toBeNull()
  })

  test('an email address sends the confirmation there, and moves the order to that customer', async () => {
    const order = await place({ address: OREGON, email: 'tpyo@example.com' })
    await change(order, { email: 'typo@example.com' })

    const [mail] = await smtp.received('typo@example.com', 1)
    expect(mail.subject).toBe(`Your order #${order.number} is confirmed`)
    expect((await admin.get('/api/admin/customers?q=tpyo')).body.items).toEqual([])
    expect((await admin.get('/api/admin/customers?q=typo')).body.items).toMatchObject([
      { orders: 1, spend: order.totals.total },
    ])
  })

  test('the lines prices them again with the order’s code, and moves the stock by the difference', async () => {
    const code = { code: 'ONCE', kind: 'percent', value: 10_000, maxUses: 1 }
    await admin.post('/api/admin/discounts', {
      ...code,
      minimum: null,
      startsOn: null,
      endsOn: null,
    })
    const [mug, jug, bowl] = [5, 5, 5].map(stock => addProduct(shop.db, { stock }).variantId)
    const guest = shop.guest()
    await guest.add(mug, 3)
    await guest.put('/api/cart/discount', { code: 'ONCE' })
    const { body: order } = await guest.buy(jug, 1, { address: NEW_YORK })
    const path = `/api/admin/orders/${order.id}/lines`

    const tooMany = await admin.put(path, {
      items: [{ variantId: mug, quantity: 6 }],
      expectedTotal: 0,
    })
    expect(tooMany.body.message).toContain('5 left')

    const items = [
      { variantId: mug, quantity: 5 },
      { variantId: bowl, quantity: 1 },
    ]
    expect(refusal(await admin.put(path, { items, expectedTotal: 1 }))).toBe('409 total_changed')
    await admin.put(path, { items, expectedTotal: 6440 })

    expect(await read(order)).toMatchObject({
      totals: { subtotal: 6000, discount: 600, shipping: 500, tax: 540, total: 6440 },
      unitsToShip: 6,
    })
    expect([mug, jug, bowl].map(id => stockOf(shop.db, id))).toEqual([0, 5, 4])
  })

  test.each(['pay', 'ship'])('the lines is refused after “%s”', async action => {
    const order = await place({ address: OREGON, paid: false })
    await act(order, action)

    const items = [{ variantId: order.lines[0].variantId, quantity: 1 }]
    const answer = await admin.put(`/api/admin/orders/${order.id}/lines`, {
      items,
      expectedTotal: 1500,
    })
    expect(refusal(answer)).toBe('409 order_invoiced')
  })
})

describe('a new order', () => {
  function enter(variantId, values) {
    return admin.post('/api/admin/orders', {
      key: `key ${variantId}`,
      items: [{ variantId, quantity: 2 }],
      manualMethod: 'transfer',
      ...values,
    })
  }

  test('is priced as a shopper’s, made once, and filed under its customer', async () => {
    const { variantId } = addProduct(shop.db, { stock: 2 })
    const values = { email: 'phone@example.com', address: NEW_YORK, expectedTotal: 2700 }
    const [first, again] = await Promise.all([enter(variantId, values), enter(variantId, values)])

    expect(again.body).toEqual(first.body)
    expect(await read(first.body)).toMatchObject({ userId: null, paymentStatus: 'unpaid' })
    expect(stockOf(shop.db, variantId)).toBe(0)
    expect((await admin.get('/api/me/orders')).body.total).toBe(0)
    expect((await admin.get('/api/admin/customers?q=phone@')).body.items).toMatchObject([
      { orders: 1 },
    ])

    expect(refusal(await enter(variantId, { ...values, key: 'another' }))).toBe('409 out_of_stock')
  })

  test('is delivered unless staff choose the pickup', async () => {
    const pickup = { name: 'Pickup', countries: ['CA'], price: 0, freeAbove: null, pickup: true }
    await admin.post('/api/admin/shipping', pickup)
    const items = [{ variantId: addProduct(shop.db).variantId, quantity: 1 }]

    const { body } = await admin.post('/api/admin/quote', { items, address: { country: 'CA' } })
    expect(body).toMatchObject({
      shippingMethods: [{ name: 'Pickup' }, {}],
      totals: { shipping: 500 },
    })
  })

  test('joins an account only if that has confirmed its address', async () => {
    const { user } = await shop.member('member@example.com')
    const values = { email: user.email, address: OREGON, expectedTotal: 2500 }

    const unconfirmed = await enter(addProduct(shop.db).variantId, values)
    execute(shop.db, 'update users set email_verified = true where id = ?', user.id)
    const confirmed = await enter(addProduct(shop.db).variantId, values)

    expect((await read(unconfirmed.body)).userId).toBeNull()
    expect((await read(confirmed.body)).userId).toBe(user.id)
  })

  test('at the stall needs no name, is taxed at the shop, and is done at once', async () => {
    const values = { address: null, manualMethod: 'cash', paid: true, expectedTotal: 2200 }
    const { body } = await enter(addProduct(shop.db).variantId, values)
    const order = await read(body)
    expect(order).toMatchObject({
      paymentStatus: 'paid',
      fulfilmentStatus: 'shipped',
      customerId: null,
    })

    const paths = [
      order.documents[0].url,
      `/orders/${order.token}`,
      `/admin/orders/${order.id}`,
      `/admin/orders/${order.id}/packing-slip`,
    ]
    for (const path of paths) expect((await admin.page(path)).status, path).toBe(200)
  })
})

describe('an unpaid transfer', () => {
  function letPass(order, column) {
    execute(
      shop.db,
      `update orders set ${column} = '2000' where id = ? and ${column} not null`,
      order.id,
    )
  }

  test('is told its date, reminded, and then cancelled with its stock given back', async () => {
    const order = await place({ address: OREGON, email: 'slow@example.com', paid: false })
    const days = (Date.parse(order.payBy) - Date.parse(order.createdAt)) / 86_400_000
    expect(days).toBeCloseTo(7)
    await smtp.received('slow@example.com', 1)

    letPass(order, 'remind_at')
    const [confirmation, reminder] = await smtp.received('slow@example.com', 2)
    for (const { text } of [confirmation, reminder])
      expect(text).toContain('the order is cancelled')
    expect(reminder.subject).toContain('is waiting for your payment')

    letPass(order, 'pay_by')
    const mails = await smtp.received('slow@example.com', 3)
    expect(mails.at(-1).text).toContain('did not arrive in time')
    expect((await read(order)).fulfilmentStatus).toBe('cancelled')
    expect(stockOf(shop.db, order.lines[0].variantId)).toBe(10)
  })

  test('loses its date when it is paid, shipped or waited for, and cash has none', async () => {
    const unpaid = { address: OREGON, paid: false }
    const orders = [await place(unpaid), await place(unpaid), await place(unpaid)]
    await act(orders[0], 'pay')
    await act(orders[1], 'ship', { lines: [{ id: orders[1].lines[0].id, quantity: 1 }] })
    await admin.delete(`/api/admin/orders/${orders[2].id}/deadline`)
    orders.push(await place({ ...unpaid, manualMethod: 'cash' }))

    for (const order of orders) expect((await read(order)).payBy).toBeNull()
  })

  test('is not cancelled once the setting is off', async () => {
    const order = await place({ address: OREGON, paid: false })
    await changeSettings(admin, { cancelUnpaidDays: 0 })
    letPass(order, 'pay_by')

    const storedDate = () => value(shop.db, 'select pay_by from orders where id = ?', order.id)
    await vi.waitFor(() => expect(storedDate()).toBeNull(), 20_000)
    expect((await read(order)).fulfilmentStatus).toBe('open')
  })

  test('gets a short mail when it is paid', async () => {
    const order = await place({ address: OREGON, email: 'paid@example.com' })
    const [, mail] = await smtp.received('paid@example.com', 2)
    expect(mail.text).toContain('Your payment of $60.00 has arrived.')
    expect(mail.text).toContain(order.documents[0].url)
    expect(mail.text).not.toContain('Mug')
  })
})

test('all of this leaves a shop that passes its check', async () => {
  expect(await shop.run(['check'])).toMatchObject({ code: 0, stderr: '' })
})
