import { describe, expect, test } from 'vitest'
import { useCheckedShop } from '../support/checked-shop'
import { addProduct, execute, stockOf, value } from '../support/db'
import { giftCardHelpers } from '../support/gift-cards'
import { returnHelpers } from '../support/returns'
import { refusal } from '../support/visitor'

const { shop, stripe, smtp } = await useCheckedShop()
const { read, act, buyShirts, ask, step, sendBack, levelOf, openTodos } = returnHelpers(
  shop,
  () => shop.owner,
  stripe,
)

const { issue, balanceOf } = giftCardHelpers(shop, () => shop.owner)

function addItem(price) {
  return addProduct(shop.db, { name: 'Jacket', price, stock: 5 }).variantId
}

async function payDifference(exchange) {
  await shop.guest().post(`/api/orders/${exchange.token}/payment`)
  const session = stripe.pay(stripe.sessions.at(-1))
  await stripe.send(shop, 'checkout.session.completed', session)
  return session
}

test('M at 40.00 less 10% for L at 40.00: a credit note and an invoice of 36.00, and nothing due', async () => {
  const order = await buyShirts({ percent: 10, card: true })
  const [invoice] = (await read(order)).documents
  const exchange = await sendBack(order, { exchangeFor: order.l })

  expect(await read(order)).toMatchObject({
    documents: [invoice, { kind: 'credit_note', totals: { total: 3600 } }],
    returns: [{ exchangeToken: exchange.token }],
    exchanged: 3600,
    lines: [{ exchanged: 1 }],
  })
  expect(exchange).toMatchObject({
    due: 0,
    paymentStatus: 'paid',
    lines: [{ variantId: order.l, quantity: 1 }],
    documents: [{ kind: 'invoice', totals: { total: 3600 } }],
  })
  expect(stripe.paidOut(order.session)).toBe(0)
  expect([stockOf(shop.db, order.m), stockOf(shop.db, order.l)]).toEqual([5, 4])
})

test('the same for a jacket at 55.00: 19.00 is due before it ships', async () => {
  const order = await buyShirts({ percent: 10 })
  const exchange = await sendBack(order, { exchangeFor: addItem(5500) })
  expect(exchange).toMatchObject({ due: 1900, payBy: null })
  expect(refusal(await act(exchange, 'ship'))).toBe('409 order_awaits_difference')

  await act(exchange, 'pay')
  expect((await act(exchange, 'ship')).status).toBe(200)
})

test('the buyer’s form says what each size would cost', async () => {
  const order = await buyShirts({ percent: 10 })
  const { body } = await shop.guest().get(`/api/orders/${order.token}/return-options`)
  expect(body.lines[0].replacements.map(size => size.extra)).toEqual([0, 0, 900])
})

test('what a cheaper item leaves over is refunded', async () => {
  const order = await buyShirts({ card: true })
  const exchange = await sendBack(order, { exchangeFor: addItem(2500) })
  expect(exchange.paymentStatus).toBe('paid')
  expect(stripe.paidOut(order.session)).toBe(1500)
})

test('another size stays free when the prices have risen, and keeps its tax to the cent', async () => {
  const { body: rate } = await shop.owner.post('/api/admin/taxes', { country: 'US', rate: 8875 })
  const order = await buyShirts({ quantity: 3, percent: 7 })
  execute(shop.db, 'update variants set price = 4900 where id in (?, ?)', order.m, order.l)
  const exchange = await sendBack(order, { exchangeFor: order.l })
  await shop.owner.delete(`/api/admin/taxes/${rate.id}`)

  const { total, tax } = (await read(order)).documents[1].totals
  expect(tax).toBeGreaterThan(0)
  expect(exchange).toMatchObject({ due: 0, totals: { total, tax } })
})

describe('the replacement', () => {
  test('is held from the moment that staff accept, until they decline', async () => {
    const order = await buyShirts()
    const { body } = await ask(order, { exchangeFor: order.l })
    expect(await levelOf(order.l)).toEqual({ onHand: 5, committed: 0, available: 5 })

    await step(body, 'accept')
    await step(body, 'accept')
    expect(await levelOf(order.l)).toEqual({ onHand: 5, committed: 1, available: 4 })

    await step(body, 'decline')
    expect(await levelOf(order.l)).toEqual({ onHand: 5, committed: 0, available: 5 })
  })

  test('is never oversold, and can be refunded instead', async () => {
    const order = await buyShirts()
    const { body } = await ask(order, { exchangeFor: order.l })
    await shop.guest().buy(order.l, 5)

    expect(refusal(await step(body, 'accept'))).toBe('409 out_of_stock')
    expect(refusal(await step(body, 'receive'))).toBe('409 out_of_stock')
    await step(body, 'receive', { lines: [{ id: order.lineId, quantity: 1, refundInstead: true }] })
    expect(await read(order)).toMatchObject({ refunded: 4000, exchanges: [] })
  })
})

test('the link to pay a difference outlives Stripe’s page', async () => {
  const order = await buyShirts({ card: true })
  const exchange = await sendBack(order, { exchangeFor: order.xl })
  const path = `/api/orders/${exchange.token}/payment`
  const { body: first } = await shop.guest().post(path)
  expect((await shop.guest().post(path)).body).toEqual(first)

  execute(
    shop.db,
    `update card_payments set expires_at = '2001', due_at = '2001' where order_id = ?`,
    exchange.id,
  )
  const sessionId = () =>
    value(shop.db, 'select session_id from card_payments where order_id = ?', exchange.id)
  await expect.poll(sessionId, { timeout: 20_000 }).toBeNull()

  expect((await payDifference(exchange)).amount_total).toBe(500)
  expect(await read(exchange)).toMatchObject({ paymentStatus: 'paid', fulfilmentStatus: 'open' })
  expect(refusal(await shop.guest().post(path))).toBe('409 nothing_due')
})

describe('an exchange that is refunded', () => {
  test('gives each payment its own part back, through an exchange of an exchange', async () => {
    const giftCard = await issue(1000)
    const order = await buyShirts({ card: true, giftCard })
    const first = await sendBack(order, { exchangeFor: order.l })
    await act(first, 'ship')
    const second = await sendBack(first, { exchangeFor: order.xl })
    const difference = await payDifference(second)
    await act(second, 'ship')
    await sendBack(second)

    expect(stripe.paidOut(difference)).toBe(500)
    expect(await balanceOf(giftCard)).toBe(1000)
    expect(stripe.paidOut(order.session)).toBe(3000)
  })

  test('stays owed if Stripe refuses, until staff send it again', async () => {
    const order = await buyShirts({ card: true })
    const exchange = await sendBack(order, { exchangeFor: order.l })
    stripe.fault = { code: 'balance_insufficient' }
    await act(exchange, 'refund', { key: 'all', amount: 4000 })
    expect((await read(order)).owedFromExchanges).toBe(4000)
    expect(openTodos(order)).toEqual(['refund_failed'])

    stripe.fault = undefined
    await act(order, 'refund', { key: 'shipping', shipping: true })
    expect(openTodos(order)).toEqual(['refund_failed'])

    await act(order, 'pass-on')
    expect(refusal(await act(order, 'pass-on'))).toBe('409 refund_nothing')
    expect(stripe.paidOut(order.session)).toBe(4500)
    expect(openTodos(order)).toEqual([])
  })
})

test('a return is not received at other amounts than staff saw', async () => {
  const order = await buyShirts()
  const { body: requested } = await ask(order)
  const { body: expected } = await step(requested, 'quote')
  await act(order, 'refund', { key: 'goodwill', amount: 900 })

  expect(refusal(await step(requested, 'receive', { expected }))).toBe('409 return_changed')
  expect(stockOf(shop.db, order.m)).toBe(4)
})

describe('a paid order that has not left', () => {
  async function swap(order, change) {
    const { body: quote } = await act(order, 'quote', change)
    const { body } = await act(order, 'swap', { ...change, expectedTotal: quote.totals.total })
    return read(body)
  }

  test('swaps one of two units for nothing, and ships as one new order', async () => {
    const order = await buyShirts({ quantity: 2, percent: 10, shipped: 0 })
    const items = [order.m, order.l].map(variantId => ({ variantId, quantity: 1 }))
    const swapped = await swap(order, { items })

    expect(swapped).toMatchObject({ due: 0, unitsToShip: 2, totals: order.totals })
    expect(await read(order)).toMatchObject({ unitsToShip: 0, totals: order.totals })
    expect([openTodos(order), openTodos(swapped)]).toEqual([[], ['ship']])
    for (const size of [order.m, order.l]) {
      expect(await levelOf(size)).toEqual({ onHand: 5, committed: 1, available: 4 })
    }
    expect(refusal(await act(order, 'swap', { items, expectedTotal: 7700 }))).toBe(
      '409 order_not_swappable',
    )
  })

  test('gets more units at today’s price, and its buyer a link to pay them', async () => {
    const order = await buyShirts({ percent: 10, shipped: 0, card: true })
    const swapped = await swap(order, { items: [{ variantId: order.m, quantity: 2 }] })

    expect(swapped.due).toBe(4000)
    const [, mail] = await smtp.received(order.email, 2)
    expect(mail.text).toContain('$40.00 is left to pay')
    expect(mail.text).toContain(`/orders/${swapped.token}`)
  })

  test('becomes a pickup, and its shipping is refunded', async () => {
    const order = await buyShirts({ shipped: 0, card: true })
    const pickup = { name: 'Pickup', price: 0, countries: [], freeAbove: null, pickup: true }
    const { body: method } = await shop.owner.post('/api/admin/shipping', pickup)
    const swapped = await swap(order, {
      items: [{ variantId: order.m, quantity: 1 }],
      shippingMethodId: method.id,
    })

    expect(swapped).toMatchObject({ pickup: true, due: 0, totals: { total: 4000 } })
    expect(stripe.paidOut(order.session)).toBe(500)
  })
})
