import { parse } from 'csv-parse/sync'
import { beforeAll, describe, expect, test } from 'vitest'
import { addProduct, stockOf, useServer } from '../support/db'
import { changeSettings } from '../support/staff'
import { refusal } from '../support/visitor'

const shop = useServer()
let admin

beforeAll(async () => {
  admin = await shop.admin()
  await changeSettings(admin, { paymentInstructions: 'Account 12345' })
})

/** A guest buys two of twenty jugs, for 25.00 with shipping. */
async function sell(details) {
  const product = addProduct(shop.db, { name: 'Jug', stock: 20 })
  const { body } = await shop.guest().buy(product.variantId, 2, details)
  return { ...body, product }
}

function asStaff(order, action, input) {
  return admin.post(`/api/admin/orders/${order.id}/${action}`, input)
}

async function reload(order) {
  const { body } = await admin.get(`/api/admin/orders/${order.id}`)
  return body
}

test('an order stays whole, shippable and refundable after its product is deleted', async () => {
  const order = await sell()
  await admin.delete(`/api/admin/products/${order.product.id}`)

  await asStaff(order, 'pay')
  await asStaff(order, 'ship', { tracking: 'AB123' })
  await asStaff(order, 'notes', { note: 'Left with a neighbour' })
  await asStaff(order, 'refund', { amount: 500, key: 'a' })

  const stored = await reload(order)
  expect(stored).toMatchObject({
    paymentStatus: 'partly_refunded',
    fulfilmentStatus: 'shipped',
    shipments: [{ tracking: 'AB123' }],
    lines: [{ name: 'Jug', productId: null, total: 2000 }],
  })

  const history = stored.history.map(event => event.kind)
  expect(history).toEqual(['placed', 'paid', 'shipped', 'note', 'refunded'])
})

test('the buyer does not see notes', async () => {
  const order = await sell()
  await asStaff(order, 'notes', { note: 'Left with a neighbour' })

  const { body } = await shop.guest().get(`/api/orders/${order.token}`)
  expect(body.number).toBe(order.number)
  expect(JSON.stringify(body)).not.toContain('neighbour')
})

describe('a refund', () => {
  function refund(order, amount, key) {
    return asStaff(order, 'refund', { amount, key })
  }

  test('needs a payment', async () => {
    const order = await sell()
    const answer = await refund(order, 1, 'a')
    expect(refusal(answer)).toBe('409 order_unpaid')
  })

  test('counts once, and never exceeds the payment', async () => {
    const order = await sell()
    await asStaff(order, 'pay')
    await Promise.all([refund(order, 2000, 'b'), refund(order, 2000, 'b')])

    const tooMuch = await refund(order, 501, 'c')
    expect(refusal(tooMuch)).toBe('409 refund_too_large')

    await refund(order, 500, 'd')
    expect(await reload(order)).toMatchObject({ paymentStatus: 'refunded', refunded: 2500 })
  })
})

describe('cancelling', () => {
  test('restocks once', async () => {
    const order = await sell()
    const answers = await Promise.all([asStaff(order, 'cancel'), asStaff(order, 'cancel')])

    expect(answers.map(answer => answer.status).sort()).toEqual([200, 409])
    expect(stockOf(shop.db, order.product.variantId)).toBe(20)
  })

  test('can leave the stock alone', async () => {
    const order = await sell()
    const { status } = await asStaff(order, 'cancel', { restock: false })

    expect(status).toBe(200)
    expect(stockOf(shop.db, order.product.variantId)).toBe(18)
  })

  test('is refused once the order has shipped', async () => {
    const order = await sell()
    await asStaff(order, 'ship')

    const answer = await asStaff(order, 'cancel')
    expect(refusal(answer)).toBe('409 order_shipped')
  })

  test('leaves nothing to ship', async () => {
    const order = await sell()
    await asStaff(order, 'cancel')

    const answer = await asStaff(order, 'ship')
    expect(refusal(answer)).toBe('409 order_cancelled')
  })
})

describe("the shop's own todos", () => {
  async function todosAbout(text) {
    const { body } = await admin.get(`/api/admin/todos?state=all&q=${encodeURIComponent(text)}`)
    return body.items.map(todo => `${todo.kind} ${todo.completed ? 'done' : 'open'}`)
  }

  test('an order raises one, which shipping completes', async () => {
    const order = await sell()
    expect(await todosAbout(`#${order.number}`)).toEqual(['ship open'])

    await asStaff(order, 'ship')
    expect(await todosAbout(`#${order.number}`)).toEqual(['ship done'])
  })

  test('a paid order that is cancelled asks for its refund', async () => {
    const order = await sell()
    await asStaff(order, 'pay')
    await asStaff(order, 'cancel')
    expect(await todosAbout(`#${order.number}`)).toEqual(['refund open', 'ship done'])

    await asStaff(order, 'refund', { amount: 2500, key: 'a' })
    expect(await todosAbout(`#${order.number}`)).toEqual(['refund done', 'ship done'])
  })

  test('low stock raises one, which restocking completes', async () => {
    const { variantId } = addProduct(shop.db, { name: 'Scarce', stock: 7 })
    const buy = quantity => shop.guest().buy(variantId, quantity)

    await buy(1)
    expect(await todosAbout('Scarce')).toEqual([])

    await buy(1)
    await buy(1)
    expect(await todosAbout('Scarce')).toEqual(['restock open'])

    await admin.post('/api/admin/stock', { variantId, change: 10, reason: 'received', note: '' })
    await buy(10)
    expect(await todosAbout('Scarce')).toEqual(['restock open', 'restock done'])
  })
})

describe('the counts', () => {
  async function readCounts() {
    const { body } = await admin.get('/api/admin/counts')
    return body
  }

  test('take in open orders and open team todos, and nothing else', async () => {
    const before = await readCounts()

    await sell({ manualMethod: 'cash' })
    const shipped = await sell()
    const cancelled = await sell()
    await asStaff(shipped, 'ship')
    await asStaff(cancelled, 'cancel')
    await admin.post('/api/admin/todos', { text: 'For the team' })
    await admin.post('/api/todos', { text: 'Private' })

    // The open order has a todo of its own.
    expect(await readCounts()).toEqual({
      ordersToShip: before.ordersToShip + 1,
      ordersUnpaid: before.ordersUnpaid + 2,
      orders: before.orders + 3,
      openTodos: before.openTodos + 2,
      cardsInTestMode: false,
      heldConnections: [],
    })
  })

  test("are the dashboard's", async () => {
    await sell()
    const { body: dashboard } = await admin.get('/api/admin/dashboard')
    expect(await readCounts()).toMatchObject({
      ordersToShip: dashboard.toShip,
      ordersUnpaid: dashboard.unpaid,
      openTodos: dashboard.todos,
      cardsInTestMode: false,
    })
  })
})

test('the list filters and finds', async () => {
  const { number } = await sell({ email: 'wanted@example.com' })

  async function numbersFor(query) {
    const { body } = await admin.get(`/api/admin/orders?${query}`)
    return body.items.map(order => order.number)
  }

  expect(await numbersFor('q=WANTED')).toEqual([number])
  expect(await numbersFor(`q=%23${number}`)).toEqual([number])
  expect(await numbersFor('q=wanted&payment=paid')).toEqual([])
  expect(await numbersFor('to=2000-01-01')).toEqual([])
})

test('the export keeps formulas as text', async () => {
  await sell({
    email: 'formula@example.com',
    address: { name: '=1+1', line1: '@SUM(A1)', city: '+49, "x"' },
  })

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
