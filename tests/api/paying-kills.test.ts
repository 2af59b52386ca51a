import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { addProduct, execute, rows, useServer, value } from '../support/db'
import { giftCardHelpers } from '../support/gift-cards'
import { returnHelpers } from '../support/returns'
import { startSmtp } from '../support/smtp'
import { startStripe } from '../support/stripe'

const ISSUED = 1_000_000
const BUYERS = 4

const stripe = await startStripe()
const smtp = await startSmtp()
const shop = useServer({ ...stripe.settings, ...smtp.settings })
let admin
const { issue, balanceOf, spend } = giftCardHelpers(shop, () => admin)

const { buyShirts, sendBack } = returnHelpers(shop, () => admin, stripe)

afterAll(() => {
  stripe.stop()
  smtp.stop()
})

function act({ id }, action, body) {
  return admin.post(`/api/admin/orders/${id}/${action}`, body)
}

function refund(order, choice) {
  return act(order, 'refund', { key: crypto.randomUUID(), ...choice })
}

const CARD_STORIES = [
  async function partlyByStripe({ card, voucher }) {
    const shopper = shop.guest()
    await shopper.put('/api/cart/gift-card', { code: card.code })
    await shopper.add(addProduct(shop.db).variantId)
    const { body: order } = await shopper.buy(voucher.variantId, 1, { paymentMethod: 'stripe' })

    const session = stripe.sessions.find(({ client_reference_id: token }) => token === order.token)
    await stripe.send(shop, 'checkout.session.completed', stripe.pay(session, 'sepa_debit'))
    await stripe.send(
      shop,
      'checkout.session.async_payment_succeeded',
      stripe.settle(session, 'succeeded'),
    )
    await refund(order, { amount: 1700 })
  },
  async function byCardAlone({ card }) {
    const order = await spend(700, [card])
    await refund(order, { amount: 200 })
    await act(order, 'cancel')
  },
  async function inParts() {
    const order = await spend(900, [])
    await act(order, 'pay', { amount: 400 })
    await act(order, 'pay', { amount: 600 })
    await act(order, 'repay')
    await refund(order, { amount: 300, refundTo: 'credit' })
  },
]

const RETURN_STORIES = [
  async function exchanged() {
    const order = await buyShirts()
    await sendBack(order, { exchangeFor: order.l })
  },
  async function swapped() {
    const order = await buyShirts({ shipped: 0 })
    await act(order, 'swap', { items: [{ variantId: order.l, quantity: 1 }], expectedTotal: 4500 })
  },
]

/** Several stories run at once, so the kill finds them at every step. */
async function playUntilKilled(stories, milliseconds, props) {
  async function keepPlaying(_, first) {
    for (let turn = first; ; turn++) await stories[turn % stories.length](props)
  }

  const playing = Promise.allSettled(Array.from({ length: BUYERS }, keepPlaying))
  await sleep(milliseconds)
  await shop.kill('SIGKILL')
  await playing
}

test('killed again and again, the shop makes and loses no money on its cards', async () => {
  admin = await shop.admin()
  const props = { card: await issue(ISSUED), voucher: addProduct(shop.db, { giftCard: true }) }

  for (const milliseconds of fc.sample(fc.integer({ min: 700, max: 1400 }), {
    seed: 1,
    numRuns: 5,
  })) {
    await playUntilKilled(CARD_STORIES, milliseconds, props)
    await shop.start()
  }

  const held = value(
    shop.db,
    'select sum(amount) from payments where gift_card_id = ?',
    props.card.id,
  )
  expect(await balanceOf(props.card)).toBe(ISSUED - held)
  expect(await shop.run(['check'])).toMatchObject({ code: 0, stderr: '' })

  // A mail that was cut off is taken up again, and brings a code that works.
  execute(shop.db, `delete from outbox where gift_card_id is null`)
  execute(shop.db, `update outbox set due_at = '2001' where state = 'waiting'`)
  const unsent = () => value(shop.db, 'select count(*) from gift_cards where unsent')
  await expect.poll(unsent, { timeout: 30_000 }).toBe(0)

  const codes = new Set(smtp.mails.flatMap(mail => mail.code ?? []))
  const mailedCards = rows(shop.db, `select * from gift_cards where origin <> 'issued'`)
  expect(mailedCards.length).toBeGreaterThan(2)
  expect(codes.size).toBe(mailedCards.length)
  for (const code of codes) expect(await balanceOf({ code })).toBeGreaterThan(0)
})

test('killed again and again, the shop makes each exchange whole or not at all', async () => {
  admin = await shop.admin()
  const count = sql => value(shop.db, `select count(*) from ${sql}`)
  const countExchanges = () => count('orders where exchange_of_id is not null')

  // A busy machine needs more rounds to get as far.
  for (let round = 0; round < 3 || countExchanges() < 3; round++) {
    await playUntilKilled(RETURN_STORIES, 600 + 250 * round)
    await shop.start()
  }

  const exchanges = countExchanges()
  expect(count('refunds where to_exchange > 0')).toBe(exchanges)
  expect(count(`returns where status = 'received' and exchange_order_id is null`)).toBe(0)
  expect(await shop.run(['check'])).toMatchObject({ code: 0, stderr: '' })
})
