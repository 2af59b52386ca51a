import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { addProduct, execute, rows, stockOf, useServer, value } from '../support/db'
import { startStripe } from '../support/stripe'
import { refusal } from '../support/visitor'

const COMPLETED = 'checkout.session.completed'
const EXPIRED = 'checkout.session.expired'
const FAILED = 'checkout.session.async_payment_failed'

const UNPAID = { payment: 'unpaid', fulfilment: 'open', refunded: 0 }
const PAID = { payment: 'paid', fulfilment: 'open', refunded: 0 }
const ABANDONED = { payment: 'unpaid', fulfilment: 'cancelled', refunded: 0 }
const PAID_TOO_LATE = { payment: 'paid', fulfilment: 'cancelled', refunded: 0 }

const HELD = { stock: 48, codeUses: 1, cartQuantities: [], cartHasCode: false }
const GIVEN_BACK = { stock: 50, codeUses: 0, cartQuantities: [2], cartHasCode: true }

const stripe = await startStripe()
const shop = useServer(stripe.settings)
let admin

beforeAll(async () => {
  admin = await shop.admin()
})
afterEach(() => {
  stripe.fault = undefined
})
afterAll(() => stripe.stop())

function eventually(read) {
  return expect.poll(read, { timeout: 20_000 })
}

/** Two of fifty units at 10.00, less a code of 5.00, plus shipping: 20.00 by card. */
async function startCheckout() {
  const { variantId } = addProduct(shop.db, { stock: 50 })
  const code = `CODE${variantId}`
  execute(shop.db, `insert into discounts (code, kind, value) values (?, 'amount', 500)`, code)

  const shopper = shop.guest()
  await shopper.add(variantId, 2)
  await shopper.put('/api/cart/discount', { code })
  const request = await shopper.quote({ paymentMethod: 'stripe' })

  return { shopper, variantId, code, place: () => shopper.place(request, 'key') }
}

async function placeOrder() {
  const checkout = await startCheckout()
  const { body } = await checkout.place()
  const { id, token, paymentUrl } = body
  return { ...checkout, id, token, paymentUrl, session: stripe.sessions.at(-1) }
}

async function placePaidOrder() {
  const order = await placeOrder()
  stripe.pay(order.session)
  await stripe.send(shop, COMPLETED, order.session)
  return order
}

/** What an order takes from the shop and the cart, and an abandoned one gives back. */
async function holdingsOf({ shopper, variantId, code }) {
  const { body: cart } = await shopper.get('/api/cart')

  return {
    stock: stockOf(shop.db, variantId),
    codeUses: value(shop.db, 'select uses from discounts where code = ?', code),
    cartQuantities: cart.lines.map(line => line.quantity),
    cartHasCode: cart.discount !== null,
  }
}

function statusOf(order) {
  const sql = `select payment_status as payment, fulfilment_status as fulfilment, refunded from orders where id = ?`
  return rows(shop.db, sql, order.id)[0]
}

function buyerMailsOf(order) {
  const sql = `select kind from outbox where order_id = ? and kind <> 'newOrder'`
  return rows(shop.db, sql, order.id).map(mail => mail.kind)
}

function openTodosOf(order) {
  const sql = 'select kind from todos where order_id = ? and not completed'
  return rows(shop.db, sql, order.id).map(todo => todo.kind)
}

function asStaff(order, action, input) {
  return admin.post(`/api/admin/orders/${order.id}/${action}`, input)
}

function cancelPayment(order, person = order.shopper) {
  return person.delete(`/api/orders/${order.token}/payment`)
}

/** Lets the session run out, and makes the payments job ask Stripe about it at once. */
function makeOverdue(order, expiresAt = new Date().toISOString()) {
  const sql = `update card_payments set due_at = '2000', expires_at = ? where order_id = ?`
  execute(shop.db, sql, expiresAt, order.id)
}

describe('an order that awaits its card', () => {
  test('asks Stripe for exactly the total', async () => {
    const { session, paymentUrl } = await placeOrder()
    expect(session).toMatchObject({ amount_total: 2000, currency: 'usd', url: paymentUrl })
  })

  test('holds the stock, and is not yet announced', async () => {
    const order = await placeOrder()

    expect(await holdingsOf(order)).toEqual(HELD)
    expect(buyerMailsOf(order)).toEqual([])
    expect(openTodosOf(order)).toEqual([])
  })

  test('gives a repeated request the same page', async () => {
    const order = await placeOrder()
    const repeat = await order.place()

    expect(repeat.body.paymentUrl).toBe(order.paymentUrl)
    expect(stripe.sessions.at(-1)).toBe(order.session)
  })

  test('is named by the cart that it came from', async () => {
    const order = await placeOrder()
    const { body: cart } = await order.shopper.get('/api/cart')
    expect(cart.unpaidOrder.token).toBe(order.token)
  })

  test.each(['pay', 'ship'])('refuses staff who would %s it', async action => {
    const order = await placeOrder()
    const answer = await asStaff(order, action)
    expect(refusal(answer)).toBe('409 order_awaits_card')
  })
})

describe('a payment', () => {
  async function expectPaidOnce(order) {
    expect(statusOf(order)).toEqual(PAID)
    expect(await holdingsOf(order)).toEqual(HELD)
    expect(buyerMailsOf(order)).toEqual(['confirmation'])
    expect(openTodosOf(order)).toEqual(['ship'])
  }

  test("counts once, when repeated events race the shopper's return", async () => {
    const order = await placeOrder()
    stripe.pay(order.session)

    const requests = []
    for (let round = 0; round < 3; round++) {
      requests.push(stripe.send(shop, COMPLETED, order.session))
      requests.push(shop.guest().get(`/api/orders/${order.token}`))
    }
    await Promise.all(requests)

    await expectPaidOnce(order)
  })

  test('is not undone by late news of a failure', async () => {
    const order = await placePaidOrder()
    const unpaid = {
      ...order.session,
      status: 'expired',
      payment_status: 'unpaid',
      payment_intent: null,
    }

    for (const type of [EXPIRED, FAILED, 'payment_intent.payment_failed']) {
      const answer = await stripe.send(shop, type, unpaid)
      expect(answer.status).toBe(200)
    }

    await expectPaidOnce(order)
  })

  test("is found at the shopper's return without a webhook, and returning alone proves nothing", async () => {
    const order = await placeOrder()
    const comeBack = () => shop.guest().get(`/api/orders/${order.token}?placed`)

    const beforePaying = await comeBack()
    expect(beforePaying.body.paymentStatus).toBe('unpaid')

    stripe.pay(order.session)
    const afterPaying = await comeBack()
    expect(afterPaying.body.paymentStatus).toBe('paid')
  })

  test('is found by the payments job without a webhook', async () => {
    const order = await placeOrder()
    stripe.pay(order.session)
    makeOverdue(order)

    await eventually(() => statusOf(order)).toEqual(PAID)
  })

  test.each([{ amount_total: 1999 }, { currency: 'eur' }])(
    'with %j is not taken, and raises one todo',
    async difference => {
      const order = await placeOrder()
      const session = { ...order.session, payment_status: 'paid', ...difference }
      await stripe.send(shop, COMPLETED, session)
      await stripe.send(shop, COMPLETED, session)

      expect(statusOf(order)).toEqual(UNPAID)
      expect(openTodosOf(order)).toEqual(['review'])
    },
  )
})

describe('a webhook', () => {
  test('with a wrong, stale or missing signature is refused', async () => {
    const order = await placeOrder()
    const paid = { ...order.session, payment_status: 'paid' }

    const wrong = await stripe.send(shop, COMPLETED, paid, { secret: 'whsec_other' })
    const stale = await stripe.send(shop, COMPLETED, paid, { timestamp: 1 })
    const missing = await shop.guest().post('/api/webhooks/stripe', {})

    for (const answer of [wrong, stale, missing]) expect(refusal(answer)).toBe('400 bad_signature')
    expect(statusOf(order)).toEqual(UNPAID)
  })

  test("about an unpaid session, or another program's, changes nothing", async () => {
    const order = await placeOrder()
    await stripe.send(shop, COMPLETED, { ...order.session, status: 'complete' })

    const foreign = {
      ...order.session,
      payment_status: 'paid',
      id: 'cs_other',
      client_reference_id: null,
    }
    const answer = await stripe.send(shop, COMPLETED, foreign)

    expect(answer.status).toBe(200)
    expect(statusOf(order)).toEqual(UNPAID)
  })
})

describe('an order that will not be paid', () => {
  function expireTwiceAtOnce({ session }) {
    const expired = { ...session, status: 'expired' }
    return Promise.all([stripe.send(shop, EXPIRED, expired), stripe.send(shop, EXPIRED, expired)])
  }

  function fail({ session }) {
    return stripe.send(shop, FAILED, { ...session, status: 'complete' })
  }

  function runOutWithStripeDown(order) {
    stripe.fault = 'down'
    makeOverdue(order, '2000')
  }

  test.each([
    ['expires', expireTwiceAtOnce],
    ['fails', fail],
    ['is cancelled by the shopper', cancelPayment],
    ['runs out with no webhook', makeOverdue],
    ['ran out long ago, with Stripe down', runOutWithStripeDown],
  ])(
    "gives back the stock, the code's use and the cart when its payment %s",
    async (_, endPayment) => {
      const order = await placeOrder()
      await endPayment(order)

      await eventually(() => statusOf(order)).toEqual(ABANDONED)
      expect(await holdingsOf(order)).toEqual(GIVEN_BACK)
      // Only somebody who believes that they have paid needs telling.
      expect(buyerMailsOf(order)).toEqual(endPayment === fail ? ['paymentFailed'] : [])
    },
  )

  test('can be cancelled through its link by the shopper only', async () => {
    const order = await placeOrder()
    const answer = await cancelPayment(order, admin)
    expect(refusal(answer)).toBe('409 not_your_checkout')
  })

  test('is asked about again if it was cancelled while Stripe was down', async () => {
    const order = await placeOrder()
    stripe.pay(order.session)

    stripe.fault = 'down'
    await cancelPayment(order)
    const dueAt = value(shop.db, 'select due_at from card_payments where order_id = ?', order.id)
    expect(dueAt).toEqual(expect.any(String))

    stripe.fault = undefined
    makeOverdue(order)
    await eventually(() => statusOf(order)).toEqual(PAID_TOO_LATE)
    expect(openTodosOf(order)).toEqual(['refund'])
  })

  test('has its page closed when staff cancel, and a payment that comes all the same raises a todo', async () => {
    const order = await placeOrder()
    await asStaff(order, 'cancel')
    await eventually(() => order.session.status).toBe('expired')

    stripe.pay(order.session)
    await stripe.send(shop, COMPLETED, order.session)

    expect(statusOf(order)).toEqual(PAID_TOO_LATE)
    expect(openTodosOf(order)).toEqual(['refund'])
    expect(stockOf(shop.db, order.variantId)).toBe(50)
  })
})

test.each([
  ['down', '503 payment_unavailable'],
  ['answer lost', '503 payment_unavailable'],
  [{ code: 'amount_too_small' }, '400 card_too_small'],
])(
  'when Stripe is %j the shopper is told, loses nothing, and can try again',
  async (fault, error) => {
    const checkout = await startCheckout()

    stripe.fault = fault
    const failed = await checkout.place()
    expect(refusal(failed)).toBe(error)
    expect(await holdingsOf(checkout)).toEqual(GIVEN_BACK)

    stripe.fault = undefined
    const retried = await checkout.place()
    expect(retried.body.paymentUrl).toBe(stripe.sessions.at(-1).url)
    expect(await holdingsOf(checkout)).toEqual(HELD)
  },
)

describe('Stripe is not asked', () => {
  beforeAll(() => {
    execute(
      shop.db,
      `insert into shipping_methods (name, countries, price) values ('Collect', '["DE"]', 0)`,
    )
  })

  async function buyWithFreeShipping(price) {
    const { variantId } = addProduct(shop.db, { price })
    const sessionsBefore = stripe.sessions.length

    const details = { paymentMethod: 'stripe', address: { country: 'DE' } }
    const { body } = await shop.guest().buy(variantId, 1, details)
    return { body, newSessions: stripe.sessions.length - sessionsBefore }
  }

  test('for a total of 0, which needs no payment', async () => {
    const { body, newSessions } = await buyWithFreeShipping(0)
    expect(body).toMatchObject({ paymentStatus: 'paid' })
    expect(newSessions).toBe(0)
  })

  test('for a total under the minimum, which is explained', async () => {
    const { body, newSessions } = await buyWithFreeShipping(49)
    expect(body.message).toContain('$0.50')
    expect(newSessions).toBe(0)
  })
})
