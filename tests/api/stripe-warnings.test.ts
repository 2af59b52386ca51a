import { afterAll, beforeAll, expect, test } from 'vitest'
import { addProduct, rows, stockOf, useServer } from '../support/db'
import { changeSettings } from '../support/staff'
import { startStripe, TEST_KEY } from '../support/stripe'
import { refusal } from '../support/visitor'

const COMPLETED = 'checkout.session.completed'

const stripe = await startStripe()
const shop = useServer({ ...stripe.settings, PINECART_STRIPE_SECRET_KEY: TEST_KEY })
let admin, variantId

beforeAll(async () => {
  admin = await shop.admin()
  variantId = addProduct(shop.db, { stock: 50 }).variantId
})
afterAll(() => stripe.stop())

async function dashboard() {
  return (await admin.get('/api/admin/dashboard')).body
}

function openTodos(kind) {
  return rows(shop.db, 'select text from todos where kind = ? and not completed', kind).map(
    todo => todo.text,
  )
}

function buyByCard() {
  return shop.guest().buy(variantId, 1, { paymentMethod: 'stripe' })
}

async function placePaidOrder() {
  const { body } = await buyByCard()
  await stripe.send(shop, COMPLETED, stripe.pay(stripe.sessions.at(-1)))
  return body
}

test('with a test key, an order is marked, takes no number, is in no report, and can go', async () => {
  const { token } = await placePaidOrder()
  const { body: order } = await shop.guest().get(`/api/orders/${token}`)
  const { body: money } = await admin.get(
    '/api/admin/reports/payments?from=2000-01-01&to=2999-01-01',
  )

  expect(order).toMatchObject({ test: true, paymentStatus: 'paid', documents: [{ number: null }] })
  expect(await dashboard()).toMatchObject({
    hasTestOrders: true,
    current: { sales: 0 },
    bestSellers: [],
  })
  expect(money.rows).toEqual([])
  expect((await admin.page('/admin/orders')).body).toContain('Stripe is in test mode')

  await admin.delete('/api/admin/test-orders')
  expect((await admin.get('/api/admin/orders')).body.total).toBe(0)
  expect(stockOf(shop.db, variantId)).toBe(50)
})

test('a test order does not fix the currency', async () => {
  await placePaidOrder()
  expect((await changeSettings(admin, { currency: 'EUR' })).status).toBe(200)
  expect(await shop.run(['check'])).toMatchObject({ code: 0 })
})

test('a refusal that the shopper cannot mend reaches the merchant, until a checkout works', async () => {
  stripe.fault = { code: 'amount_too_small' }
  await buyByCard()
  expect((await dashboard()).stripeWarnings).toEqual([])

  stripe.fault = { code: 'account_inactive sk_test_quoted' }
  expect(refusal(await buyByCard())).toBe('503 payment_unavailable')
  expect((await dashboard()).stripeWarnings).toMatchObject([
    { kind: 'checkout', message: 'account_inactive …' },
  ])
  expect(openTodos('cards_refused')).toHaveLength(1)

  stripe.fault = undefined
  await buyByCard()
  expect((await dashboard()).stripeWarnings).toEqual([])
  expect(openTodos('cards_refused')).toEqual([])
})

test('a wrong webhook secret shows on the dashboard, until an event fits', async () => {
  await shop.guest().post('/api/webhooks/stripe', {})
  expect((await dashboard()).stripeWarnings).toEqual([])

  await stripe.send(shop, 'ping', {}, { secret: 'whsec_other' })
  expect((await dashboard()).stripeWarnings).toMatchObject([{ kind: 'signature' }])

  await stripe.send(shop, 'ping', {})
  expect((await dashboard()).stripeWarnings).toEqual([])
})

test('a paid session of ours that has no order raises one todo, and another program’s none', async () => {
  await buyByCard()
  const paid = { ...stripe.sessions.at(-1), payment_status: 'paid', client_reference_id: 'gone' }
  const lost = { ...paid, id: 'cs_lost', payment_intent: 'pi_lost' }

  await stripe.send(shop, COMPLETED, {
    ...paid,
    id: 'cs_other',
    success_url: 'https://example.com/thanks',
  })
  await stripe.send(shop, COMPLETED, lost)
  await stripe.send(shop, COMPLETED, lost)
  expect(openTodos('stray_payment')).toEqual(['€15.00, shopper@example.com, pi_lost'])
})
