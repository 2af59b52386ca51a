import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { addProduct, execute, rows, stockOf, useServer, value } from '../support/db'
import { startStripe } from '../support/stripe'
import { refusal } from '../support/visitor'

const stripe = await startStripe()
const shop = useServer(stripe.settings)
let admin,
  codes = 0
beforeAll(async () => {
  admin = await shop.admin()
})
afterEach(() => {
  stripe.fault = undefined
})
afterAll(() => stripe.stop())

const COMPLETED = 'checkout.session.completed'
const EXPIRED = 'checkout.session.expired'
const soon = read => expect.poll(read, { timeout: 20_000 })

/** Two of fifty units at 10.00, less a code of 5.00, plus shipping: 20.00 by card. */
async function prepare() {
  const { variantId } = addProduct(shop.db, { stock: 50 })
  const code = `CODE${++codes}`
  execute(shop.db, `insert into discounts (code, kind, value) values (?, 'amount', 500)`, code)
  const shopper = shop.guest()
  await shopper.add(variantId, 2)
  await shopper.put('/api/cart/discount', { code })
  const request = await shopper.quote({ paymentMethod: 'stripe' })
  const held = async () => {
    const { lines, discount } = (await shopper.get('/api/cart')).body
    return {
      stock: stockOf(shop.db, variantId),
      uses: value(shop.db, 'select uses from discounts where code = ?', code),
      cart: [...lines.map(line => line.quantity), ...(discount ? ['code'] : [])],
    }
  }
  return { shopper, held, place: () => shopper.place(request, 'key') }
}
const HELD = { stock: 48, uses: 1, cart: [] }
const GIVEN_BACK = { stock: 50, uses: 0, cart: [2, 'code'] }

async function order() {
  const prepared = await prepare()
  const { body } = await prepared.place()
  const column = sql => rows(shop.db, sql, body.id).flatMap(Object.values).join(' ')
  return {
    ...{ ...prepared, ...body, session: stripe.sessions.at(-1) },
    status: () =>
      column('select payment_status, fulfilment_status, refunded from orders where id = ?'),
    mails: () => column(`select kind from outbox where order_id = ? and kind <> 'newOrder'`),
    todos: () => column('select kind from todos where order_id = ? and not completed'),
    act: (verb, input) => admin.post(`/api/admin/orders/${body.id}/${verb}`, input),
    overdue: (expiresAt = new Date().toISOString()) =>
      execute(
        shop.db,
        `update card_payments set due_at = '2000', expires_at = ? where order_id = ?`,
        expiresAt,
        body.id,
      ),
  }
}

async function paidOrder() {
  const placed = await order()
  await stripe.send(shop, COMPLETED, stripe.pay(placed.session))
  return placed
}

test('the stock is held first, Stripe is asked for exactly the total, and a repeat gets the same page', async () => {
  const { session, paymentUrl, held, place, mails, todos, act, shopper, token } = await order()
  expect([session.amount_total, session.currency, paymentUrl]).toEqual([2000, 'usd', session.url])
  expect([await held(), mails(), todos()]).toEqual([HELD, '', ''])
  expect([(await place()).body.paymentUrl, stripe.sessions.at(-1)]).toEqual([paymentUrl, session])
  expect((await shopper.get('/api/cart')).body.unpaidOrder.token).toBe(token)
  expect([refusal(await act('pay')), refusal(await act('ship'))]).toEqual([
    '409 order_awaits_card',
    '409 order_awaits_card',
  ])
})

test("repeated events racing the shopper's return make one paid order, one stock change and one mail, which no late failure undoes", async () => {
  const { session, token, status, held, mails, todos } = await order()
  const unpaid = { ...session, status: 'expired' }
  stripe.pay(session)
  await Promise.all(
    [1, 2, 3].flatMap(() => [
      stripe.send(shop, COMPLETED, session),
      shop.guest().get(`/api/orders/${token}`),
    ]),
  )
  for (const type of [
    EXPIRED,
    'checkout.session.async_payment_failed',
    'payment_intent.payment_failed',
  ])
    expect((await stripe.send(shop, type, unpaid)).status).toBe(200)
  expect([status(), await held(), mails(), todos()]).toEqual([
    'paid open 0',
    HELD,
    'confirmation',
    'ship',
  ])
})

test('without a webhook, the return or the sweep finds the payment; returning alone proves nothing', async () => {
  const [returns, stays] = [await order(), await order()]
  const look = async () =>
    (await shop.guest().get(`/api/orders/${returns.token}?placed`)).body.paymentStatus
  expect(await look()).toBe('unpaid')
  for (const { session } of [returns, stays]) stripe.pay(session)
  expect(await look()).toBe('paid')
  stays.overdue()
  await soon(stays.status).toBe('paid open 0')
})

test('a wrong or stale signature is a 400, and an unpaid or foreign session changes nothing', async () => {
  const { session, status } = await order()
  const paid = { ...session, payment_status: 'paid' }
  const forged = [
    await stripe.send(shop, COMPLETED, paid, { secret: 'whsec_other' }),
    await stripe.send(shop, COMPLETED, paid, { timestamp: 1 }),
    await shop.guest().post('/api/webhooks/stripe', {}),
  ]
  expect(forged.map(refusal)).toEqual(Array(3).fill('400 bad_signature'))
  await stripe.send(shop, COMPLETED, { ...session, status: 'complete' })
  expect(
    (await stripe.send(shop, COMPLETED, { ...paid, id: 'cs_other', client_reference_id: null }))
      .status,
  ).toBe(200)
  expect(status()).toBe('unpaid open 0')
})

test.each([{ amount_total: 1999 }, { currency: 'eur' }])(
  'a payment with %j is not taken, and raises a todo',
  async difference => {
    const { session, status, todos } = await order()
    for (const _ of [1, 2])
      await stripe.send(shop, COMPLETED, { ...session, payment_status: 'paid', ...difference })
    expect([status(), todos()]).toEqual(['unpaid open 0', 'review'])
  },
)

test.each([
  [
    'expires',
    ({ session }) =>
      Promise.all([1, 2].map(() => stripe.send(shop, EXPIRED, { ...session, status: 'expired' }))),
  ],
  [
    'fails',
    ({ session }) =>
      stripe.send(shop, 'checkout.session.async_payment_failed', {
        ...session,
        status: 'complete',
      }),
  ],
  [
    'is given up by the shopper',
    ({ shopper, token }) => shopper.delete(`/api/orders/${token}/payment`),
  ],
  ['runs out with no webhook', ({ overdue }) => overdue()],
  [
    'ran out long ago, with Stripe down',
    ({ overdue }) => ((stripe.fault = 'down'), overdue('2000')),
  ],
])("a payment that %s gives back the stock, the code's use and the cart", async (_, cause) => {
  const placed = await order()
  await cause(placed)
  await soon(placed.status).toBe('unpaid cancelled 0')
  expect([await placed.held(), placed.mails()]).toEqual([GIVEN_BACK, ''])
})

test('only the shopper can give a payment up, and one given up while Stripe is down is asked about again', async () => {
  const { token, shopper, session, overdue, status, todos } = await order()
  expect(refusal(await admin.delete(`/api/orders/${token}/payment`))).toBe('409 not_your_checkout')
  stripe.pay(session)
  stripe.fault = 'down'
  await shopper.delete(`/api/orders/${token}/payment`)
  expect(
    value(shop.db, 'select due_at from card_payments where session_id = ?', session.id),
  ).not.toBeNull()
  stripe.fault = undefined
  overdue()
  await soon(() => [status(), todos()]).toEqual(['paid cancelled 0', 'refund'])
})

test("cancelling closes Stripe's page, and a payment that comes all the same raises a todo", async () => {
  const { session, act, status, todos, held } = await order()
  await act('cancel')
  await soon(() => session.status).toBe('expired')
  await stripe.send(shop, COMPLETED, stripe.pay(session))
  expect([status(), todos(), (await held()).stock]).toEqual(['paid cancelled 0', 'refund', 50])
})

test.each([
  ['down', '503 payment_unavailable'],
  ['answer lost', '503 payment_unavailable'],
  [{ code: 'amount_too_small' }, '400 card_too_small'],
])(
  'when Stripe is %j the shopper is told, loses nothing, and can try again',
  async (fault, expected) => {
    const { place, held } = await prepare()
    stripe.fault = fault
    expect([refusal(await place()), await held()]).toEqual([expected, GIVEN_BACK])
    stripe.fault = undefined
    expect([(await place()).body.paymentUrl, await held()]).toEqual([
      stripe.sessions.at(-1).url,
      HELD,
    ])
  },
)

test('a total of 0 needs no payment, and one under the minimum is explained', async () => {
  execute(
    shop.db,
    `insert into shipping_methods (name, countries, price) values ('Collect', '["DE"]', 0)`,
  )
  const buy = price =>
    shop.guest().buy(addProduct(shop.db, { price }).variantId, 1, {
      paymentMethod: 'stripe',
      address: { country: 'DE' },
    })
  const asked = stripe.sessions.length
  expect((await buy(0)).body).toMatchObject({ paymentStatus: 'paid' })
  expect((await buy(49)).body.message).toContain('$0.50')
  expect(stripe.sessions.length).toBe(asked)
})

describe('refunds', () => {
  test('go to Stripe once, even when its answer is lost, and never exceed the payment', async () => {
    const { act, status, mails, session } = await paidOrder()
    const atStripe = () =>
      stripe.refunds.filter(refund => refund.payment_intent === session.payment_intent)
    stripe.fault = 'answer lost'
    expect([refusal(await act('refund', { amount: 1500, key: 'a' })), status()]).toEqual([
      '503 refund_failed',
      'paid open 0',
    ])
    stripe.fault = undefined
    for (const _ of [1, 2])
      expect((await act('refund', { amount: 1500, key: 'a' })).status).toBe(200)
    await stripe.send(shop, 'refund.created', atStripe()[0])
    expect(refusal(await act('refund', { amount: 501, key: 'b' }))).toBe('409 refund_too_large')
    await Promise.all(['c', 'd'].map(key => act('refund', { amount: 500, key })))
    expect([status(), atStripe().map(refund => refund.amount), mails()]).toEqual([
      'refunded open 2000',
      [1500, 500],
      'confirmation refunded refunded',
    ])
  })

  test('made at Stripe show up once, in any order, even before the payment is confirmed', async () => {
    const { session, status, act } = await order()
    stripe.pay(session)
    const [first, second] = [stripe.refund(session, 300), stripe.refund(session, 200)]
    await stripe.send(shop, 'charge.refunded', second.charge)
    await stripe.send(shop, COMPLETED, session)
    expect(status()).toBe('partly_refunded open 500')
    await act('refund', { amount: 100, key: 'a' })
    expect(status()).toBe('partly_refunded open 600')
    for (const [type, object] of [
      ['refund.created', second.refund],
      ['charge.refunded', first.charge],
      ['refund.updated', first.refund],
    ])
      await stripe.send(shop, type, object)
    expect(status()).toBe('partly_refunded open 600')
  })

  test('that fail later raise a todo', async () => {
    const { session, todos, status } = await paidOrder()
    const { refund } = stripe.refund(session, 300)
    for (const [type, change] of [
      ['created'],
      ['failed', { status: 'failed' }],
      ['created', { id: 're_again' }],
    ])
      await stripe.send(shop, `refund.${type}`, { ...refund, ...change })
    expect([todos(), status()]).toEqual([
      expect.stringContaining('review'),
      'partly_refunded open 300',
    ])
  })
})
