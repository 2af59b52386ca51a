import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { addProduct, execute, rows, stockOf, useServer } from '../support/db'
import { startStripe } from '../support/stripe'
import { refusal } from '../support/visitor'

const COMPLETED = 'checkout.session.completed'

const stripe = await startStripe()
const shop = useServer(stripe.settings)
let admin

beforeAll(async () => {
  admin = await shop.admin()
})
afterEach(() => {
  Object.assign(stripe, {
    fault: undefined,
    areListsDown: false,
    isBalanceLow: false,
    maxPageSize: 100,
  })
})
afterAll(async () => {
  stripe.stop()
})

/** Five of fifty units at 11.00, plus shipping: 60.00 by card. */
async function placeOrder() {
  const { variantId } = addProduct(shop.db, { price: 1100, stock: 50 })
  const { body } = await shop.guest().buy(variantId, 5, { paymentMethod: 'stripe' })
  return { id: body.id, variantId, session: stripe.pay(stripe.sessions.at(-1)) }
}

async function placePaidOrder() {
  const order = await placeOrder()
  await stripe.send(shop, COMPLETED, order.session)
  return order
}

async function read(order) {
  const { body } = await admin.get(`/api/admin/orders/${order.id}`)
  const todos = rows(
    shop.db,
    `select kind from todos where order_id = ? and not completed and kind <> 'ship'`,
    order.id,
  )
  const mails = rows(
    shop.db,
    `select amount from outbox where order_id = ? and kind = 'refunded'`,
    order.id,
  )
  return {
    ...body,
    states: body.refunds.map(refund => refund.state),
    events: body.history.map(event => event.kind).slice(2),
    todos: todos.map(todo => todo.kind),
    mailed: mails.map(mail => mail.amount),
    paidOut: stripe.paidOut(order.session),
  }
}

function refund(order, amount, key, others = {}) {
  return admin.post(`/api/admin/orders/${order.id}/refund`, { amount, key, ...others })
}

function endLast(order, status) {
  const ended = stripe.endRefund(stripe.refundsOf(order.session).at(-1), status)
  return stripe.send(shop, 'refund.updated', ended)
}

function makeDue(order) {
  execute(
    shop.db,
    `update refunds set due_at = '2000' where order_id = ? and due_at is not null`,
    order.id,
  )
}

function eventually(order) {
  return expect.poll(() => read(order), { timeout: 20_000 })
}

test('refunds never exceed the payment, even when they race', async () => {
  const order = await placePaidOrder()
  await refund(order, 5500, 'a')
  expect(refusal(await refund(order, 501, 'b'))).toBe('409 refund_too_large')

  await Promise.all([refund(order, 500, 'c'), refund(order, 500, 'c'), refund(order, 500, 'd')])
  expect(await read(order)).toMatchObject({
    paymentStatus: 'refunded',
    paidOut: 6000,
    mailed: [5500, 500],
  })
})

describe('a refund that fails', () => {
  test('has its todo until it has been made up for', async () => {
    const order = await placePaidOrder()
    await refund(order, 2000, 'a')
    await endLast(order, 'failed')

    await refund(order, 500, 'b')
    expect((await read(order)).todos).toEqual(['refund_failed'])
    await refund(order, 1500, 'c')
    expect((await read(order)).todos).toEqual([])
  })

  test('is taken back, and two others are then counted in full', async () => {
    const order = await placePaidOrder()
    await refund(order, 5000, 'a')
    await endLast(order, 'canceled')
    await refund(order, 2000, 'b')
    await refund(order, 2000, 'c')

    const { documents, ...after } = await read(order)
    expect(after).toMatchObject({
      refunded: 4000,
      paidOut: 4000,
      states: ['failed', 'succeeded', 'succeeded'],
    })
    expect(after.events).toEqual(['refunded', 'refund_failed', 'refunded', 'refunded'])
    expect(documents.map(({ kind, totals }) => `${kind} ${totals.total}`)).toEqual([
      'invoice 6000',
      'credit_note 5000',
      'invoice 5000',
      'credit_note 2000',
      'credit_note 2000',
    ])
  })

  test('can be made again under its key, and restocks its unit once', async () => {
    const order = await placePaidOrder()
    const [{ id }] = (await read(order)).lines
    const oneUnit = { lines: [{ id, quantity: 1 }], restock: true }

    await refund(order, undefined, 'a', oneUnit)
    await endLast(order, 'failed')
    await refund(order, undefined, 'a', oneUnit)

    expect(await read(order)).toMatchObject({
      refunded: 1100,
      paidOut: 1100,
      lines: [{ refunded: 1 }],
    })
    expect(stockOf(shop.db, order.variantId)).toBe(46)
  })

  test('opens the todo again that was ticked for the last one', async () => {
    const order = await placePaidOrder()
    await refund(order, 100, 'a')
    await endLast(order, 'failed')
    execute(shop.db, 'update todos set completed = true where order_id = ?', order.id)

    await endLast(order, 'failed')
    expect((await read(order)).todos).toEqual([])
    await refund(order, 100, 'b')
    await endLast(order, 'failed')
    expect((await read(order)).todos).toEqual(['refund_failed'])
  })

  test('at once says why, and holds nothing back', async () => {
    const order = await placePaidOrder()
    stripe.fault = { code: 'balance_insufficient' }
    expect((await refund(order, 6000, 'a')).body.message).toContain('balance_insufficient')

    stripe.fault = undefined
    await refund(order, 6000, 'a')
    expect(await read(order)).toMatchObject({ refunded: 6000, paidOut: 6000, todos: [] })
  })
})

describe('when Stripe’s answer is an error or is lost', () => {
  async function failToRefund(fault) {
    const order = await placePaidOrder()
    Object.assign(stripe, { fault, areListsDown: true })
    expect(refusal(await refund(order, 1500, 'a'))).toBe('503 refund_failed')
    expect(await read(order)).toMatchObject({ refunded: 0, states: ['unknown'], mailed: [] })

    Object.assign(stripe, { fault: undefined, areListsDown: false })
    return order
  }

  test('a refund that was made is found at once by its key', async () => {
    const order = await placePaidOrder()
    stripe.fault = 'error after'
    expect((await refund(order, 1500, 'a')).status).toBe(200)
    expect(await read(order)).toMatchObject({ refunded: 1500, paidOut: 1500 })
  })

  test.each(['error after', 'error before', 'answer lost', 'down'])(
    'after %j, sending the form again refunds once',
    async fault => {
      const order = await failToRefund(fault)
      for (let repeat = 0; repeat < 2; repeat++)
        expect((await refund(order, 1500, 'a')).status).toBe(200)
      expect(await read(order)).toMatchObject({ refunded: 1500, paidOut: 1500, mailed: [1500] })
    },
  )

  test('opening the form again does not refund twice', async () => {
    const order = await failToRefund('error after')
    expect(refusal(await refund(order, 1500, 'b'))).toBe('409 refund_was_made')
    expect(await read(order)).toMatchObject({ refunded: 1500, paidOut: 1500 })
  })

  test('the job finds out by itself, and a form from before that is refused', async () => {
    const order = await failToRefund('answer lost')
    makeDue(order)
    await eventually(order).toMatchObject({ refunded: 1500 })

    expect(refusal(await refund(order, 1500, 'b', { expectedLeft: 6000 }))).toBe(
      '409 refunds_changed',
    )
  })

  test('the job frees the amount of one that never arrived', async () => {
    const order = await failToRefund('down')
    makeDue(order)
    await eventually(order).toMatchObject({ refunds: [] })
  })
})

test('a pending refund has a todo and no mail, until it succeeds without a webhook', async () => {
  const order = await placePaidOrder()
  stripe.isBalanceLow = true
  await refund(order, 6000, 'a')

  expect(await read(order)).toMatchObject({
    refunded: 0,
    states: ['pending'],
    todos: ['refund_pending'],
    mailed: [],
  })
  expect(refusal(await refund(order, 1, 'b'))).toBe('409 refund_too_large')

  stripe.endRefund(stripe.refunds.at(-1), 'succeeded')
  makeDue(order)
  await eventually(order).toMatchObject({ refunded: 6000, todos: [], mailed: [6000] })
})

test('refunds made at Stripe are read page by page, even before the payment is confirmed', async () => {
  const order = await placeOrder()
  stripe.maxPageSize = 2
  const made = [100, 200, 300, 400, 500].map(amount => stripe.refund(order.session, amount))

  await stripe.send(shop, 'charge.refunded', made[0].charge)
  await stripe.send(shop, COMPLETED, order.session)
  await stripe.send(shop, 'refund.created', made[3].refund)
  expect(await read(order)).toMatchObject({ refunded: 1500, mailed: [100, 200, 300, 400, 500] })
})

test.each([[[500]], [[300, 200]]])(
  'an earlier version’s refund is not counted again as %j',
  async amounts => {
    const order = await placePaidOrder()
    for (const amount of amounts) stripe.refund(order.session, amount)
    const event = execute(
      shop.db,
      `insert into order_events (order_id, kind, amount) values (?, 'refunded', 500)`,
      order.id,
    )
    execute(shop.db, 'insert into unbooked_events values (?)', event.lastInsertRowid)
    await shop.run(['check'])

    await stripe.send(shop, 'refund.created', stripe.refund(order.session, 500).refund)
    expect(await read(order)).toMatchObject({ refunded: 1000, paidOut: 1000, todos: [] })
  },
)

describe('a dispute', () => {
  async function chargedBack() {
    const { body } = await admin.get('/api/admin/reports/payments?from=2000-01-01&to=9999-12-31')
    return body.rows[0].chargedBack
  }

  test('is in the history, marks the order, and has a todo with its deadline', async () => {
    const order = await placeOrder()
    const dispute = stripe.dispute(order.session)
    await stripe.send(shop, 'charge.dispute.created', dispute)
    await stripe.send(shop, COMPLETED, order.session)

    const deadline = new Date(dispute.evidence_details.due_by * 1000).toISOString().slice(0, 10)
    expect(await read(order)).toMatchObject({ disputed: true, events: ['disputed'] })
    expect(rows(shop.db, `select due_on from todos where kind = 'dispute'`)).toEqual([
      { due_on: deadline },
    ])

    await stripe.send(shop, 'charge.dispute.closed', { ...dispute, status: 'won' })
    expect(await read(order)).toMatchObject({ disputed: false, todos: [] })
  })

  test('that is lost is in the accounts once, whatever comes late, until it is won after all', async () => {
    const order = await placePaidOrder()
    const dispute = stripe.dispute(order.session)
    for (const status of ['lost', 'needs_response', 'lost']) {
      await stripe.send(shop, 'charge.dispute.updated', { ...dispute, status })
    }
    expect(await read(order)).toMatchObject({ events: ['disputed', 'dispute_lost'], todos: [] })
    expect(await chargedBack()).toBe(-6000)

    await stripe.send(shop, 'charge.dispute.closed', { ...dispute, status: 'won' })
    expect(await chargedBack()).toBe(0)
  })

  test('that is lost is in the export, and cancelling then asks for no refund', async () => {
    const order = await placePaidOrder()
    const dispute = stripe.dispute(order.session)
    await stripe.send(shop, 'charge.dispute.closed', { ...dispute, status: 'lost' })
    await admin.post(`/api/admin/orders/${order.id}/cancel`, {})

    expect((await admin.get('/api/admin/export/orders')).body).toMatch(
      /,0\.00,60\.00,60\.00,0\.00,,\r\n$/,
    )
    expect((await read(order)).todos).toEqual([])

    await stripe.send(shop, 'charge.dispute.closed', { ...dispute, status: 'won' })
    expect((await read(order)).todos).toEqual(['refund'])
  })

  test('is among the events that the merchant is told to send', async () => {
    const { body } = await admin.page('/admin/connections')
    for (const type of ['created', 'updated', 'closed'])
      expect(body).toContain(`charge.dispute.${type}`)
  })
})

test('after all of that, the shop passes its check', async () => {
  expect(await shop.run(['check'])).toMatchObject({ code: 0, stderr: '' })
})
