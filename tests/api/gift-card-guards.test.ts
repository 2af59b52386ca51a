import { afterAll, beforeAll, expect, test } from 'vitest'
import { addProduct, useServer, value } from '../support/db'
import { giftCardHelpers } from '../support/gift-cards'
import { startStripe, TEST_KEY } from '../support/stripe'
import { refusal } from '../support/visitor'

const stripe = await startStripe()
const settings = {
  ...stripe.settings,
  PINECART_STRIPE_SECRET_KEY: TEST_KEY,
  PINECART_RATE_LIMIT: '1',
}
const shop = useServer(settings, ['--workers', '2'])
let admin
const { issue, shopperWith, spend } = giftCardHelpers(shop, () => admin)

beforeAll(async () => {
  admin = await shop.admin()
})
afterAll(() => stripe.stop())

function balanceOf({ id }) {
  return value(shop.db, 'select balance from gift_cards where id = ?', id)
}

test('ten buyers race with one card on two workers, and it is spent once', async () => {
  const card = await issue(1000)
  const buyers = []
  for (let count = 0; count < 10; count++) {
    const shopper = await shopperWith(1000, [card], { needsShipping: false })
    buyers.push({ shopper, request: await shopper.quote() })
  }

  const answers = await Promise.all(buyers.map(({ shopper, request }) => shopper.place(request)))
  const refused = answers.filter(answer => answer.status !== 200)
  expect(refused.map(refusal)).toEqual(Array(9).fill('409 total_changed'))
  expect(balanceOf(card)).toBe(0)
  expect(value(shop.db, 'select sum(paid) from orders')).toBe(1000)
})

test('a card that is bought with Stripe’s test key buys only test orders, and goes with them', async () => {
  const { variantId } = addProduct(shop.db, { giftCard: true })
  await shop.guest().buy(variantId, 1, { paymentMethod: 'stripe' })
  await stripe.send(shop, 'checkout.session.completed', stripe.pay(stripe.sessions.at(-1)))

  const id = value(shop.db, 'select id from gift_cards where test')
  const { body: testCard } = await admin.post(`/api/admin/gift-cards/${id}/code`)
  const realCard = await issue(300)
  const order = await spend(1300, [testCard, realCard])
  expect(order).toMatchObject({ test: true, paymentStatus: 'paid' })

  await admin.delete('/api/admin/test-orders')
  expect(balanceOf(testCard)).toBeUndefined()
  expect(balanceOf(realCard)).toBe(300)
  expect((await shop.run(['check'])).code).toBe(0)
})

test('guesses are limited, at the lookup and in the cart together', async () => {
  const guesser = shop.guest()
  const code = 'AAAA-AAAA-AAAA-AAAA'
  for (let guess = 0; guess < 20; guess++) await guesser.post('/api/gift-cards/balance', { code })

  expect(refusal(await guesser.post('/api/gift-cards/balance', { code }))).toBe('429 rate_limited')
  expect(refusal(await guesser.put('/api/cart/gift-card', { code }))).toBe('429 rate_limited')
})
