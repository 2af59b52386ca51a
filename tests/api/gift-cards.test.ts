import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { remindOfUnsentCards } from '#domain/gift-cards/delivery'
import { addProduct, dump, execute, rows, useServer, value } from '../support/db'
import { giftCardHelpers } from '../support/gift-cards'
import { orderHelpers } from '../support/orders'
import { startSmtp } from '../support/smtp'
import { changeSettings } from '../support/staff'
import { startStripe } from '../support/stripe'
import { ADDRESS, refusal } from '../support/visitor'

const EVER = 'from=2000-01-01&to=2999-01-01'

const stripe = await startStripe()
const smtp = await startSmtp()
const shop = useServer({ ...stripe.settings, ...smtp.settings })
let admin
const { read, act } = orderHelpers(shop, () => admin)
const { issue, balanceOf, shopperWith, spend } = giftCardHelpers(shop, () => admin)

beforeAll(async () => {
  admin = await shop.admin()
})
afterEach(async () => {
  execute(shop.db, 'delete from tax_rates')
  execute(shop.db, 'update settings set prices_include_tax = false')
})
afterAll(async () => {
  const { code, stderr } = await shop.run(['check'])
  stripe.stop()
  smtp.stop()
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
})

function refund(order, choice) {
  return act(order, 'refund', { key: crypto.randomUUID(), ...choice })
}

async function payAtStripe() {
  const session = stripe.pay(stripe.sessions.at(-1))
  await stripe.send(shop, 'checkout.session.completed', session)
  return session
}

function openTodos(kind) {
  return rows(shop.db, 'select text from todos where kind = ? and not completed', kind)
}

describe('paying with a card', () => {
  test('100.00 pays a shirt of 30.00, its shipping and its tax, and keeps 63.20', async () => {
    await admin.post('/api/admin/taxes', { country: 'US', rate: 6000 })
    const card = await issue(10_000)
    const shopper = await shopperWith(3000, [card])

    const { body: quote } = await shopper.post('/api/checkout/quote', ADDRESS)
    expect(quote).toMatchObject({ totals: { total: 3680, tax: 180 }, due: 0 })

    const { body: order } = await shopper.place(await shopper.quote({ paymentMethod: 'stripe' }))
    expect(order).toMatchObject({ paymentStatus: 'paid', due: 0, totals: { total: 3680 } })
    expect(order.paymentUrl).toBeUndefined()
    expect(await balanceOf(card)).toBe(6320)
  })

  test('50.00 of 119.00 leaves 69.00 due, and a refund of 60.00 goes to the card first', async () => {
    await admin.post('/api/admin/taxes', { country: 'US', rate: 19_000 })
    await changeSettings(admin, { pricesIncludeTax: true })
    const card = await issue(5000)

    const order = await spend(11_900, [card], { paymentMethod: 'stripe' })
    expect(order).toMatchObject({ totals: { total: 11_900, tax: 1900 }, due: 6900 })
    expect(stripe.sessions.at(-1).amount_total).toBe(6900)

    const session = await payAtStripe()
    await refund(order, { amount: 6000 })
    expect(await balanceOf(card)).toBe(5000)
    expect(stripe.paidOut(session)).toBe(1000)

    const printed = []
    for (const { url } of (await read(order)).documents) {
      const { body } = await admin.get(`/api${url}`)
      printed.push(body.payments.map(({ label, value }) => `${label} ${value}`))
    }
    const name = `Gift card •••• ${card.code.slice(-4)}`
    expect(printed).toEqual([
      [`Paid: ${name} $50.00`, 'Paid: Card $69.00'],
      [`Refunded: ${name} $50.00`, 'Refunded: Card $10.00'],
    ])
  })

  test('several pay in turn, and a transfer is asked only for the rest', async () => {
    const [first, second] = [await issue(1000), await issue(1500)]
    const email = 'rest@example.com'
    const order = await spend(4000, [first, second, first], { email, manualMethod: 'cash' })

    const [confirmation] = await smtp.received(email, 1)
    expect(order).toMatchObject({ paymentStatus: 'unpaid', paid: 2500, due: 1500 })
    expect(confirmation.text).toContain('Please have $15.00 ready')

    const { body } = await admin.get(`/api/admin/orders/${order.id}/slip`)
    expect(body.slip.cash).toBe(1500)
  })

  test('a code ignores case, spaces and dashes, and is stored nowhere', async () => {
    const card = await issue(700)
    const typed = ` ${card.code.toLowerCase().replaceAll('-', ' ')} `
    await shopperWith(100, [{ code: typed }])

    expect(await balanceOf({ code: typed })).toBe(700)
    const stored = JSON.stringify(dump(shop.db))
    expect(stored).not.toContain(card.code)
    expect(stored).not.toContain(card.code.replaceAll('-', ''))
  })

  test.each([
    { change: 'disabled = true', error: '409 gift_card_disabled' },
    { change: `expires_on = '2001-01-01'`, error: '409 gift_card_expired' },
    { change: `code_hash = 'other'`, error: '400 gift_card_unknown' },
  ])('one with $change is refused', async ({ change, error }) => {
    const { id, code } = await issue(700)
    execute(shop.db, `update gift_cards set ${change} where id = ?`, id)
    expect(refusal(await shop.guest().put('/api/cart/gift-card', { code }))).toBe(error)
  })

  test('nothing is ordered if the card pays less than the buyer saw', async () => {
    const card = await issue(1000)
    const slow = await shopperWith(1000, [card], { needsShipping: false })
    const request = await slow.quote({ expectedDue: 0 })
    await spend(400, [card])

    const answer = await slow.place(request)
    expect(answer.body.data).toMatchObject({ code: 'total_changed', due: 400 })
    expect(await balanceOf(card)).toBe(600)
  })

  test('an abandoned payment at Stripe gives the card its share back, and the cart its card', async () => {
    const card = await issue(500)
    const { token, shopper } = await spend(2000, [card], { paymentMethod: 'stripe' })
    expect(await balanceOf(card)).toBe(0)

    await shopper.delete(`/api/orders/${token}/payment`)
    const { body: cart } = await shopper.get('/api/cart')
    expect(await balanceOf(card)).toBe(500)
    expect(cart.giftCards).toMatchObject([{ id: card.id, balance: 500 }])
  })

  test('money that comes for such an order after all can be refunded, and no more', async () => {
    const card = await issue(500)
    const order = await spend(2000, [card], { paymentMethod: 'stripe' })
    await act(order, 'cancel')
    const session = await payAtStripe()

    expect(await read(order)).toMatchObject({ paid: 1500, due: 0, documents: [] })
    expect(refusal(await refund(order, { amount: 1501 }))).toBe('409 refund_too_large')

    await refund(order, { amount: 1500 })
    expect(stripe.paidOut(session)).toBe(1500)
    expect(await balanceOf(card)).toBe(500)
    expect((await read(order)).paymentStatus).toBe('refunded')
  })

  test('cancelling a paid order refunds the card by itself, and leaves the rest to staff', async () => {
    const card = await issue(500)
    const order = await spend(2000, [card])
    await act(order, 'pay')
    await act(order, 'cancel')

    expect(await balanceOf(card)).toBe(500)
    expect(await read(order)).toMatchObject({ refunded: 500, refundSources: { other: 1500 } })
    expect(openTodos('refund')).toContainEqual({ text: `#${order.number}` })
  })

  test('if Stripe’s part of a refund fails later, the card keeps its part and is not paid twice', async () => {
    const card = await issue(500)
    const order = await spend(2000, [card], { paymentMethod: 'stripe' })
    const session = await payAtStripe()
    await refund(order, { amount: 800 })

    const failed = stripe.endRefund(stripe.refundsOf(session)[0], 'failed')
    await stripe.send(shop, 'refund.failed', failed)
    expect((await read(order)).refunded).toBe(500)

    await refund(order, { amount: 300 })
    expect(await balanceOf(card)).toBe(500)
    expect(stripe.paidOut(session)).toBe(300)
  })

  test('an order that is changed to cost less gives the card the difference', async () => {
    const card = await issue(1500)
    const order = await spend(2000, [card])
    const { variantId } = addProduct(shop.db, { price: 900, needsShipping: false })

    const change = { items: [{ variantId, quantity: 1 }], expectedTotal: 900 }
    await admin.put(`/api/admin/orders/${order.id}/lines`, change)
    expect(await read(order)).toMatchObject({ paymentStatus: 'paid', paid: 900, overpaid: 0 })
    expect(await balanceOf(card)).toBe(600)
  })

  test('staff take one for a phone order', async () => {
    const card = await issue(600)
    const items = [{ variantId: addProduct(shop.db).variantId, quantity: 1 }]
    const sale = { items, address: null, giftCardCodes: [card.code, card.code] }

    const { body: quote } = await admin.post('/api/admin/quote', sale)
    const agreed = { expectedTotal: 1000, expectedDue: quote.due, key: 'phone' }
    const { body } = await admin.post('/api/admin/orders', {
      ...sale,
      ...agreed,
      manualMethod: 'cash',
      paid: true,
    })

    expect((await read(body)).payments).toMatchObject([
      { method: 'gift_card', amount: 600 },
      { method: 'cash', amount: 400 },
    ])
  })

  test('money that goes back to a disabled card raises a todo', async () => {
    const card = await issue(500)
    const order = await spend(2000, [card])
    await admin.patch(`/api/admin/gift-cards/${card.id}`, { disabled: true })
    await act(order, 'cancel')
    expect(openTodos('gift_card_blocked')).toHaveLength(1)

    await admin.patch(`/api/admin/gift-cards/${card.id}`, { disabled: false })
    expect(openTodos('gift_card_blocked')).toEqual([])
  })
})

describe('selling a card', () => {
  let buyers = 0

  /** Orders and pays for cards of 50.00, and gives those that the mails bring. */
  async function buyCards(quantity = 1) {
    const email = `friend${++buyers}@example.com`
    const { variantId } = addProduct(shop.db, { name: 'Voucher', price: 5000, giftCard: true })
    const shopper = shop.guest()
    const recipient = { email, name: 'Friend', message: 'For <b>you</b>' }
    await shopper.post('/api/cart/items', { variantId, quantity, recipient })

    const buyer = { email: `buyer${buyers}@example.com` }
    const { body: placed } = await shopper.place(await shopper.quote(buyer))
    expect(value(shop.db, 'select count(*) from gift_cards where order_id = ?', placed.id)).toBe(0)

    await act(placed, 'pay')
    const mails = await smtp.received(email, quantity)
    const cards = mails.map(({ code }) => ({ code }))
    return { order: await read(placed), mails, cards }
  }

  test('it is untaxed, is mailed once paid, and completes its order', async () => {
    await admin.post('/api/admin/taxes', { country: 'US', rate: 6000 })
    const { order, mails, cards } = await buyCards()

    expect(order).toMatchObject({ fulfilmentStatus: 'shipped', totals: { total: 5000, tax: 0 } })
    expect(mails[0].subject).toBe('Test Shopper has sent you a gift card')
    expect(mails[0].html).toContain('For &lt;b&gt;you&lt;/b&gt;')
    expect(mails[0].text).not.toContain(order.token)
    expect(await balanceOf(cards[0])).toBe(5000)
    await expect.poll(() => value(shop.db, 'select count(encrypted_code) from outbox')).toBe(0)
  })

  test('it is no sale, and is owed until it is spent', async () => {
    async function figures() {
      const { body: tax } = await admin.get(`/api/admin/reports/tax?${EVER}`)
      const { body: cards } = await admin.get(`/api/admin/reports/gift-cards?${EVER}`)
      return { sales: tax.totals.sales, owed: cards.owed }
    }
    const { sales, owed } = await figures()

    const { cards } = await buyCards()
    expect(await figures()).toEqual({ sales, owed: owed + 5000 })

    await spend(2000, cards)
    expect(await figures()).toEqual({ sales: sales + 2000, owed: owed + 3000 })

    const { body: products } = await admin.get(`/api/admin/reports/products?${EVER}`)
    expect(products.rows.map(row => row.name)).not.toContain('Voucher')
  })

  test('no code, sale or other card pays for it', async () => {
    const voucher = addProduct(shop.db, { price: 5000, giftCard: true })
    const sale = { name: 'Half', rate: 50_000, startsOn: null, endsOn: null, categoryIds: [] }
    await admin.post('/api/admin/sales', { ...sale, productIds: [voucher.id] })
    execute(shop.db, `insert into discounts (code, kind, value) values ('TEN', 'percent', 10000)`)

    const shopper = await shopperWith(1000, [await issue(20_000)], { needsShipping: false })
    await shopper.add(voucher.variantId)
    await shopper.put('/api/cart/discount', { code: 'TEN' })

    const { body: quote } = await shopper.post('/api/checkout/quote', ADDRESS)
    expect(quote).toMatchObject({ totals: { subtotal: 6000, discount: 100 }, due: 5000 })
  })

  test('cards for different people stay apart, also when carts merge, and share their stock', async () => {
    const { variantId } = addProduct(shop.db, { giftCard: true, stock: 3 })
    const add = (person, name, quantity = 1) =>
      person.post('/api/cart/items', { variantId, quantity, recipient: { name } })

    await add(await shop.member('giver@example.com'), 'One')
    const guest = shop.guest()
    await add(guest, 'Two', 2)
    expect(refusal(await add(guest, 'Three', 2))).toBe('409 out_of_stock')

    const credentials = { email: 'giver@example.com', password: 'correct horse battery' }
    await guest.post('/api/auth/sign-in/email', credentials)
    const { body: merged } = await guest.get('/api/cart')
    const { body: cart } = await guest.delete(`/api/cart/lines/${merged.lines[0].id}`)
    expect(cart.lines).toMatchObject([{ quantity: 2, recipient: { name: 'Two' } }])
  })

  test('refunding it takes back what is unspent, and no more', async () => {
    const { order, cards } = await buyCards()
    await spend(2000, cards)
    const lines = [{ id: order.lines[0].id, quantity: 1 }]

    expect(refusal(await refund(order, { amount: 3001 }))).toBe('409 refund_too_large')
    await refund(order, { lines })
    expect((await read(order)).refunded).toBe(3000)
    expect(await balanceOf(cards[0])).toBe(0)

    const [, , refunded] = await smtp.received(order.email, 3)
    expect(refunded.text).toContain('only as far as it is unspent')
    expect(refunded.text).not.toContain('as soon as the order is paid')
  })

  test('of two, the fuller one is refunded, and an empty one is not', async () => {
    const { order, cards } = await buyCards(2)
    await spend(5000, [cards[0]])
    const lines = [{ id: order.lines[0].id, quantity: 1 }]

    await refund(order, { lines })
    expect((await read(order)).refunded).toBe(5000)
    expect(refusal(await refund(order, { lines }))).toBe('409 gift_card_spent')
  })

  test('undoing the payment empties the card, unless some of it is spent', async () => {
    const [mistaken, used] = [await buyCards(), await buyCards()]
    await spend(100, used.cards)

    await admin.delete(`/api/admin/orders/${mistaken.order.id}/pay`)
    const refused = await admin.delete(`/api/admin/orders/${used.order.id}/pay`)
    expect(await balanceOf(mistaken.cards[0])).toBe(0)
    expect((await read(mistaken.order)).fulfilmentStatus).toBe('open')
    expect(refusal(refused)).toBe('409 gift_card_spent')
  })

  test('a dispute over its payment disables it', async () => {
    const { variantId } = addProduct(shop.db, { giftCard: true })
    const { body: order } = await shop.guest().buy(variantId, 1, { paymentMethod: 'stripe' })
    const session = await payAtStripe()

    await stripe.send(shop, 'charge.dispute.created', stripe.dispute(session))
    expect((await read(order)).giftCards).toMatchObject([{ state: 'disabled' }])
  })

  test('a card whose mail is refused becomes a todo, which a new code ends', async () => {
    await expect
      .poll(() => value(shop.db, `select count(*) from outbox where state = 'waiting'`))
      .toBe(0)
    smtp.fault = '550 No such user'
    const { body: order } = await shop
      .guest()
      .buy(addProduct(shop.db, { giftCard: true }).variantId)
    await act(order, 'pay')
    const [{ id }] = (await read(order)).giftCards
    await expect
      .poll(() => value(shop.db, 'select state from outbox where gift_card_id = ?', id), {
        timeout: 10_000,
      })
      .toBe('failed')
    smtp.fault = undefined

    execute(shop.db, `update gift_cards set created_at = '2001' where id = ?`, id)
    remindOfUnsentCards(shop.db)
    expect(openTodos('gift_card_unsent')).toHaveLength(1)

    const { body: card } = await admin.post(`/api/admin/gift-cards/${id}/code`)
    expect(await balanceOf(card)).toBe(1000)
    expect(openTodos('gift_card_unsent')).toEqual([])
  })
})

describe('staff', () => {
  test('issue a card whose mail has the same code, which the outbox does not show', async () => {
    const card = await issue(2500, { email: 'holder@example.com', expiresOn: '2999-01-31' })
    const [mail] = await smtp.received('holder@example.com', 1)
    expect(mail.text).toContain(card.code)
    expect(mail.text).toContain('valid until Jan 31, 2999')

    const id = value(shop.db, 'select id from outbox where gift_card_id = ?', card.id)
    const { body } = await admin.get(`/api/admin/mail/${id}`)
    expect(JSON.stringify(body)).not.toContain(card.code)
  })

  test('top it up, take some off and disable it, each with its entry in the history', async () => {
    const { id } = await issue(1000)
    const path = `/api/admin/gift-cards/${id}`
    await admin.post(`${path}/top-up`, { amount: 500, note: 'Goodwill' })
    await admin.post(`${path}/top-up`, { amount: -200 })
    await admin.patch(path, { disabled: true })
    expect(refusal(await admin.post(`${path}/top-up`, { amount: -1301 }))).toBe(
      '409 gift_card_balance',
    )

    const { body } = await admin.get(path)
    expect(body.balance).toBe(1300)
    expect(body.history).toMatchObject([
      { reason: 'disabled', amount: 0 },
      { reason: 'adjusted', amount: -200 },
      { reason: 'adjusted', amount: 500, note: 'Goodwill' },
      { reason: 'issued', amount: 1000 },
    ])
  })

  test('give it a new code, which takes it out of the cart of whoever had the old', async () => {
    const card = await issue(1000)
    const finder = await shopperWith(500, [card])
    const { body: renewed } = await admin.post(`/api/admin/gift-cards/${card.id}/code`)

    const { body: cart } = await finder.get('/api/cart')
    expect(cart.giftCards).toEqual([])
    expect(await balanceOf(renewed)).toBe(1000)
  })

  test('refund as store credit, which Stripe has no part in', async () => {
    const email = 'credited@example.com'
    const order = await spend(2000, [], { email, paymentMethod: 'stripe' })
    const session = await payAtStripe()
    await refund(order, { amount: 1200, refundTo: 'credit' })

    const mails = await smtp.received(email, 3)
    const credit = mails.find(mail => mail.subject.startsWith('Your store credit'))
    expect(await balanceOf(credit)).toBe(1200)
    expect(stripe.refundsOf(session)).toEqual([])
    expect(refusal(await refund(order, { amount: 801 }))).toBe('409 refund_too_large')
  })

  test('erase a holder, whose card keeps its balance', async () => {
    const email = 'erased@example.com'
    const card = await issue(900, { email, name: 'Erased Holder' })
    await act(await spend(100, [], { email }), 'cancel')

    const { body } = await admin.get(`/api/admin/customers?q=${email}`)
    await admin.delete(`/api/admin/customers/${body.items[0].id}`)
    expect(JSON.stringify(dump(shop.db))).not.toMatch(/erased@example|Erased Holder/)
    expect(await balanceOf(card)).toBe(900)
  })

  test('are told by `pinecart check` of a card that does not add up', async () => {
    const { id } = await issue(900)
    execute(shop.db, 'update gift_cards set balance = 901 where id = ?', id)
    const { code, stderr } = await shop.run(['check'])
    execute(shop.db, 'update gift_cards set balance = 900 where id = ?', id)

    expect(code).toBe(1)
    expect(stderr).toContain(`Gift card ${id}: its balance is 901, but its history adds up to 900`)
  })
})
