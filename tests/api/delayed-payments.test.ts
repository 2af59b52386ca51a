import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { addProduct, execute, stockOf, useServer, value } from '../support/db'
import { giftCardHelpers } from '../support/gift-cards'
import { orderHelpers } from '../support/orders'
import { launch } from '../support/server'
import { startSmtp } from '../support/smtp'
import { startStripe, TEST_KEY } from '../support/stripe'
import { refusal } from '../support/visitor'

const COMPLETED = 'checkout.session.completed'
const SUCCEEDED = 'checkout.session.async_payment_succeeded'
const FAILED = 'checkout.session.async_payment_failed'

const WAITING = { paymentStatus: 'unpaid', fulfilmentStatus: 'open', paymentPending: true }
const PAID = { paymentStatus: 'paid', fulfilmentStatus: 'open', paymentPending: false }
const GIVEN_UP = { paymentStatus: 'unpaid', fulfilmentStatus: 'cancelled', paymentPending: false }

const stripe = await startStripe()
const smtp = await startSmtp()
const shop = useServer({ ...stripe.settings, ...smtp.settings })
let admin
const { read, act } = orderHelpers(shop, () => admin)
const { issue, balanceOf } = giftCardHelpers(shop, () => admin)

beforeAll(async () => {
  admin = await shop.admin()
})
afterEach(() => {
  stripe.fault = undefined
})
afterAll(() => {
  stripe.stop()
  smtp.stop()
})

/** One of ten units, for 15.00 with its shipping. The buyer has finished Stripe's page. */
async function payBy(method, card) {
  const { variantId } = addProduct(shop.db, { stock: 10 })
  const email = `buyer${variantId}@example.com`
  const shopper = shop.guest()
  if (card) await shopper.put('/api/cart/gift-card', { code: card.code })

  const { body } = await shopper.buy(variantId, 1, { email, paymentMethod: 'stripe' })
  const session = stripe.pay(stripe.sessions.at(-1), method)
  return { ...body, shopper, variantId, session, completed: structuredClone(session) }
}

/** Lets the session's time run out long ago, and waits until the payments job has looked. */
async function letTimePass({ id }) {
  execute(
    shop.db,
    `update card_payments set expires_at = '2001', due_at = '2001' where order_id = ?`,
    id,
  )
  const dueAt = () => value(shop.db, 'select due_at from card_payments where order_id = ?', id)
  await expect.poll(dueAt, { timeout: 20_000 }).not.toBe('2001')
}

function eventually(order) {
  return expect.poll(() => read(order), { timeout: 20_000 })
}

test('the shop leaves the choice of methods to Stripe', async () => {
  await payBy('card')
  const { form } = stripe.requests.findLast(({ path }) => path === '/v1/checkout/sessions')
  expect(Object.keys(form).filter(name => name.includes('payment_method'))).toEqual([])
})

test.each([
  { method: 'paypal', name: 'PayPal' },
  { method: 'ideal', name: 'iDEAL' },
  { method: 'klarna', name: 'Klarna' },
  { method: 'apple_pay', name: 'Apple Pay' },
])('an order that $name has paid says so', async ({ method, name }) => {
  const order = await payBy(method)
  await stripe.send(shop, COMPLETED, order.session)

  const { payments, documents } = await read(order)
  const { body: invoice } = await admin.get(`/api${documents[0].url}`)
  expect(payments).toEqual([{ method: 'stripe', detail: method, amount: 1500 }])
  expect(invoice.payments).toEqual([{ label: `Paid: ${name}`, value: '$15.00' }])
})

test('a payment counts even if Stripe cannot be asked for its method', async () => {
  const order = await payBy('paypal')
  stripe.fault = 'down'
  await stripe.send(shop, COMPLETED, order.session)
  expect(await read(order)).toMatchObject({ ...PAID, payments: [{ detail: '', amount: 1500 }] })
})

describe('a direct debit', () => {
  test('holds the stock, and its order says that it waits and cannot be shipped or given up', async () => {
    const order = await payBy('sepa_debit')
    await stripe.send(shop, COMPLETED, order.session)
    await order.shopper.delete(`/api/orders/${order.token}/payment`)

    const [mail] = await smtp.received(order.email, 1)
    const { body: bulk } = await admin.post('/api/admin/shipments', { orders: [{ id: order.id }] })
    expect(await read(order)).toMatchObject({ ...WAITING, paymentUrl: null, documents: [] })
    expect(mail.text).toContain('waiting for your payment of $15.00 (SEPA Direct Debit)')
    expect(bulk.leftOut).toMatchObject([{ reason: 'paymentPending' }])
    expect(refusal(await act(order, 'ship'))).toBe('409 order_awaits_card')
    expect(stockOf(shop.db, order.variantId)).toBe(9)
  })

  test('is not cancelled by the card’s timeout, with no webhook or with Stripe down', async () => {
    const order = await payBy('sepa_debit')
    await letTimePass(order)
    await eventually(order).toMatchObject(WAITING)

    stripe.fault = 'down'
    await letTimePass(order)
    await expect
      .poll(() => shop.output.stdout + shop.output.stderr, { timeout: 20_000 })
      .toContain('job failed')
    expect(await read(order)).toMatchObject(WAITING)
  })

  test('pays its order when it has come, whichever event is first', async () => {
    const order = await payBy('sepa_debit')
    await stripe.send(shop, COMPLETED, order.session)
    await stripe.send(shop, SUCCEEDED, stripe.settle(order.session, 'succeeded'))
    await stripe.send(shop, COMPLETED, order.completed)

    const [, paidMail] = await smtp.received(order.email, 2)
    expect(await read(order)).toMatchObject({ ...PAID, payments: [{ detail: 'sepa_debit' }] })
    expect(paidMail.subject).toContain('We have your payment')
    expect(paidMail.attachments).toHaveLength(1)
  })

  test('that fails gives back the stock and the gift card’s share, and its buyer is told once', async () => {
    const card = await issue(500)
    const order = await payBy('sepa_debit', card)
    await stripe.send(shop, COMPLETED, order.session)
    await smtp.received(order.email, 1)

    stripe.settle(order.session, 'failed')
    for (const type of [FAILED, FAILED, COMPLETED]) await stripe.send(shop, type, order.session)

    expect(await read(order)).toMatchObject(GIVEN_UP)
    expect(stockOf(shop.db, order.variantId)).toBe(10)
    expect(await balanceOf(card)).toBe(500)
    const failureMails = `select count(*) from outbox where kind = 'paymentFailed' and order_id = ?`
    expect(value(shop.db, failureMails, order.id)).toBe(1)
    const [, failure] = await smtp.received(order.email, 2)
    expect(failure.text).toContain('5.00 is back on the gift card')
  })

  test('that comes for an order which staff have cancelled is to be refunded, and that takes days too', async () => {
    const order = await payBy('sepa_debit')
    await stripe.send(shop, COMPLETED, order.session)
    await act(order, 'cancel')
    await stripe.send(shop, SUCCEEDED, stripe.settle(order.session, 'succeeded'))
    expect(value(shop.db, 'select kind from todos where order_id = ?', order.id)).toBe('refund')

    await act(order, 'refund', { key: 'late', amount: 1500 })
    expect(await read(order)).toMatchObject({ refunded: 0, refunds: [{ state: 'pending' }] })

    const done = stripe.endRefund(stripe.refundsOf(order.session)[0], 'succeeded')
    await stripe.send(shop, 'refund.updated', done)
    expect((await read(order)).paymentStatus).toBe('refunded')
  })

  test('that fails without a webhook is found out by the shop', async () => {
    const order = await payBy('sepa_debit')
    await stripe.send(shop, COMPLETED, order.session)
    stripe.settle(order.session, 'failed')

    const { body } = await shop.guest().get(`/api/orders/${order.token}`)
    expect(body).toMatchObject({ ...GIVEN_UP, paymentFailed: true })
    const [, failure] = await smtp.received(order.email, 2)
    expect(failure.text).not.toContain('gift card')
  })
})

describe('pinecart try-stripe', () => {
  test('refuses a live key', async () => {
    const { code, stderr } = await shop.run(['try-stripe'], {
      PINECART_STRIPE_TEST_KEY: 'sk_live_1',
    })
    expect(code).toBe(1)
    expect(stderr).toContain('This is no test key')
  })

  test('goes through a delayed payment and two refunds, and leaves the shop as it was', async () => {
    const ordersBefore = value(shop.db, 'select count(*) from orders')
    const { output, exited } = launch(['try-stripe'], {
      ...shop.env,
      PINECART_STRIPE_TEST_KEY: TEST_KEY,
    })
    const printed = () => expect.poll(() => output.stdout, { timeout: 20_000 })

    await printed().toContain('/page/cs_')
    const session = stripe.pay(stripe.sessions.at(-1), 'sepa_debit')
    await printed().toContain('is on its way')
    stripe.settle(session, 'succeeded')

    const { code, stdout } = await exited
    expect(stdout).toMatch(
      /cancels its order.*paid, by SEPA Direct Debit.*refund of half.*refund of the rest/s,
    )
    expect(code).toBe(0)
    expect(stripe.chargeOf(session).amount_refunded).toBe(session.amount_total)
    expect(value(shop.db, 'select count(*) from orders')).toBe(ordersBefore)
  })

  test('prints Stripe’s own words when it refuses', async () => {
    stripe.fault = { code: 'account_invalid' }
    const { code, stdout } = await shop.run(['try-stripe'], { PINECART_STRIPE_TEST_KEY: TEST_KEY })
    expect({ code, stdout }).toEqual({ code: 1, stdout: '✗ account_invalid\n' })
  })
})
