import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { addProduct, changeProduct, execute, stockOf, useServer } from '../support/db'
import { orderHelpers } from '../support/orders'
import { startSmtp } from '../support/smtp'
import { changeSettings } from '../support/staff'
import { startStripe } from '../support/stripe'
import { ADDRESS, refusal } from '../support/visitor'

const OREGON = { ...ADDRESS, region: 'OR' }
const NEW_YORK = { ...ADDRESS, region: 'NY' }
const NO_LIMITS = { minimum: null, startsOn: null, endsOn: null, maxUses: null }

let smtp
let stripe
let admin
const shop = useServer(async () => {
  smtp = await startSmtp()
  stripe = await startStripe()
  return { ...smtp.settings, ...stripe.settings }
})
const { read, act, place } = orderHelpers(shop, () => admin)

beforeAll(async () => {
  admin = await shop.admin()
  await admin.post('/api/admin/taxes', { country: 'US', region: 'NY', rate: 10_000 })
  await changeSettings(admin, { country: 'US', region: 'NY' })
})
afterAll(() => {
  smtp.stop()
  stripe.stop()
})

function change({ id }, body) {
  return admin.patch(`/api/admin/orders/${id}`, body)
}

describe('a corrected email address', () => {
  async function verifiedMember(email) {
    const member = await shop.member(email)
    execute(shop.db, 'update users set email_verified = true where email = ?', email)
    return member
  }

  test('gives the order a new link, and moves it to the right account', async () => {
    const wrong = await verifiedMember('wrong@example.com')
    const right = await verifiedMember('right@example.com')
    await wrong.add(addProduct(shop.db).variantId)
    const request = await wrong.quote({ email: 'wrong@example.com', address: OREGON })
    const { body: order } = await wrong.place(request, 'key')

    await change(order, { email: 'right@example.com' })

    expect((await wrong.get(`/api/orders/${order.token}`)).status).toBe(404)
    expect((await wrong.get('/api/me/orders')).body.total).toBe(0)
    expect(refusal(await wrong.place(request, 'key'))).toBe('409 cart_empty')
    expect((await right.get('/api/me/orders')).body.items).toMatchObject([{ id: order.id }])
  })

  test('keeps a card payment that is under way', async () => {
    const buyer = shop.guest()
    const byCard = { email: 'tpyo@example.com', address: OREGON, paymentMethod: 'stripe' }
    const { body: order } = await buyer.buy(addProduct(shop.db).variantId, 1, byCard)
    // As if the answer with the session's id had been lost.
    execute(shop.db, 'update card_payments set session_id = null where order_id = ?', order.id)

    await change(order, { email: 'card@example.com' })
    expect((await buyer.get(`/api/orders/${order.token}`)).status).toBe(404)
    expect((await buyer.get('/api/cart')).body.unpaidOrder).toBeNull()

    await stripe.send(shop, 'checkout.session.completed', stripe.pay(stripe.sessions.at(-1)))
    const { token, paymentStatus } = await read(order)
    expect(paymentStatus).toBe('paid')

    const mails = await smtp.received('card@example.com', 2)
    expect(mails.at(-1).link).toContain(token)
    expect(smtp.to('tpyo@example.com')).toEqual([])
  })
})

describe('a new address', () => {
  test('prices an order without an invoice again, once staff confirm the total', async () => {
    const order = await place({ address: OREGON, paid: false })

    const asked = await change(order, { address: NEW_YORK })
    expect(refusal(asked)).toBe('409 total_changed')
    expect(asked.body.data.totals).toMatchObject({ tax: 550, total: 6550 })
    expect((await read(order)).address.region).toBe('OR')

    await change(order, { address: NEW_YORK, expectedTotal: 6550 })
    await act(order, 'pay')
    expect((await read(order)).documents).toMatchObject([{ totals: { tax: 550, total: 6550 } }])
    expect(stockOf(shop.db, order.lines[0].variantId)).toBe(7)
  })

  test('with the same tax keeps the total, even if the rate has changed since', async () => {
    const { body: rate } = await admin.post('/api/admin/taxes', { country: 'CA', rate: 5000 })
    const address = { ...ADDRESS, country: 'CA' }
    const order = await place({ address, paid: false })
    await admin.put(`/api/admin/taxes/${rate.id}`, { country: 'CA', rate: 9000 })

    await change(order, { address: { ...address, line1: '2 Right Road' } })
    expect(await read(order)).toMatchObject({
      address: { line1: '2 Right Road' },
      totals: order.totals,
    })
  })

  test('cannot change the total that Stripe is asking for', async () => {
    const order = await place({ address: OREGON, paid: false, paymentMethod: 'stripe' })
    const answer = await change(order, { address: NEW_YORK, expectedTotal: 6550 })
    expect(refusal(answer)).toBe('409 order_awaits_card')
  })
})

test('the billing address and the VAT number can be corrected until the invoice', async () => {
  const order = await place({ address: OREGON, paid: false })
  const billingAddress = { ...ADDRESS, company: 'Muster AG', country: 'DE' }

  const slip = await change(order, { vatNumber: 'DE136695977' })
  expect(refusal(slip)).toBe('400 vat_number_invalid')

  await change(order, { billingAddress, vatNumber: 'de 136 695 976' })
  expect(await read(order)).toMatchObject({ billingAddress, vatNumber: 'DE136695976' })

  await act(order, 'pay')
  expect(refusal(await change(order, { billingAddress: null }))).toBe('409 order_invoiced')
})

describe('changing the items', () => {
  async function addCode(values) {
    const code = crypto.randomUUID().toUpperCase()
    const { body } = await admin.post('/api/admin/discounts', { ...NO_LIMITS, code, ...values })
    return { id: body.id, code }
  }

  /** An unpaid order for a jug of 40.00. */
  async function orderJug({ code, shippingMethodId, address = OREGON } = {}) {
    const jug = addProduct(shop.db, { name: 'Jug', price: 4000, stock: 5 })
    const guest = shop.guest()
    await guest.add(jug.variantId)
    if (code) await guest.put('/api/cart/discount', { code })

    const place = { ...address, shippingMethodId }
    const { body: quote } = await guest.post('/api/checkout/quote', place)
    const { body: order } = await guest.place({
      email: 'shopper@example.com',
      address,
      shippingMethodId: quote.shippingMethodId,
      paymentMethod: 'manual',
      expectedTotal: quote.totals.total,
    })
    return { jug, order }
  }

  function units({ variantId }, quantity = 1) {
    return { variantId, quantity }
  }

  /** At the total that its quote gives. Returns the order as it is afterwards. */
  async function changeItems(order, body) {
    const { body: quote } = await act(order, 'quote', body)
    const expectedTotal = quote.totals.total
    await admin.put(`/api/admin/orders/${order.id}/lines`, { ...body, expectedTotal })
    return read(order)
  }

  test('keeps the price of a kept line, and gives an added one today’s', async () => {
    const { jug, order } = await orderJug()
    changeProduct(shop.db, jug.id, {}, { price: 5000 })
    const cup = addProduct(shop.db, { price: 1000 })

    const { lines } = await changeItems(order, { items: [units(jug, 2), units(cup)] })
    expect(lines).toMatchObject([{ unitPrice: 4000 }, { unitPrice: 1000 }])
    expect(stockOf(shop.db, jug.variantId)).toBe(3)
  })

  test.each([
    { kind: 'percent', value: 10_000, discounts: [800, 0] },
    { kind: 'amount', value: 500, discounts: [500, 0] },
  ])('keeps a kept line’s $kind off when the code is gone', async ({ kind, value, discounts }) => {
    const { id, code } = await addCode({ kind, value })
    const { jug, order } = await orderJug({ code })
    await admin.delete(`/api/admin/discounts/${id}`)

    const items = [units(jug, 2), units(addProduct(shop.db))]
    const { lines } = await changeItems(order, { items })
    expect(lines.map(line => line.discount)).toEqual(discounts)
  })

  test('drops a code whose minimum is no longer reached', async () => {
    const { code } = await addCode({ kind: 'amount', value: 500, minimum: 3000 })
    const { order } = await orderJug({ code })

    const changed = await changeItems(order, { items: [units(addProduct(shop.db))] })
    expect(changed).toMatchObject({ discountCode: null, totals: { discount: 0 } })
  })

  test('keeps a line whose product is archived or deleted, until staff take it out', async () => {
    const { jug, order } = await orderJug()
    const cup = addProduct(shop.db, { name: 'Cup' })

    changeProduct(shop.db, jug.id, { status: 'archived' })
    const archived = await changeItems(order, { items: [units(jug), units(cup)] })
    expect(archived.totals.subtotal).toBe(5000)

    await admin.delete(`/api/admin/products/${jug.id}`)
    const deleted = await changeItems(order, { items: [units(cup, 2)] })
    expect(deleted.lines).toMatchObject([{ name: 'Jug', unitPrice: 4000 }, { quantity: 2 }])

    const linesWithoutProduct = [{ id: deleted.lines[0].id, quantity: 0 }]
    const without = await changeItems(order, { items: [units(cup)], linesWithoutProduct })
    expect(without.lines).toMatchObject([{ name: 'Cup' }])
  })

  test('keeps the delivery when its method is renamed, dearer or deleted', async () => {
    const method = { name: 'Courier', countries: ['US'], price: 900, freeAbove: 15_000 }
    const { body: courier } = await admin.post('/api/admin/shipping', method)
    await admin.post('/api/admin/shipping', { ...method, name: 'Pickup', price: 0, pickup: true })
    const { jug, order } = await orderJug({ shippingMethodId: courier.id })
    const asAgreed = { shippingMethod: 'Courier', pickup: false, totals: { shipping: 900, tax: 0 } }

    await admin.put(`/api/admin/shipping/${courier.id}`, { ...method, name: 'Fast', price: 1200 })
    expect(await changeItems(order, { items: [units(jug, 2)] })).toMatchObject(asAgreed)

    const { body: aboveLimit } = await act(order, 'quote', { items: [units(jug, 4)] })
    expect(aboveLimit).toMatchObject({ shippingMethodId: courier.id, totals: { shipping: 0 } })

    await admin.delete(`/api/admin/shipping/${courier.id}`)
    expect(await changeItems(order, { items: [units(jug, 3)] })).toMatchObject(asAgreed)
  })
})

describe('an inquiry of the buyer’s bank', () => {
  const DAY_IN_SECONDS = 86_400

  async function openInquiry() {
    const order = await place({ address: OREGON, paid: false, paymentMethod: 'stripe' })
    const session = stripe.pay(stripe.sessions.at(-1))
    await stripe.send(shop, 'checkout.session.completed', session)

    const inquiry = { ...stripe.dispute(session), status: 'warning_needs_response' }
    await stripe.send(shop, 'charge.dispute.created', inquiry)
    return { order, inquiry }
  }

  async function todoOf({ id }) {
    const { body } = await admin.get('/api/admin/todos?state=all&pageSize=100')
    return body.items.find(todo => todo.kind === 'dispute' && todo.order.id === id)
  }

  test('that becomes a dispute opens its todo again, with the new deadline', async () => {
    const { order, inquiry } = await openInquiry()
    const { id } = await todoOf(order)
    await admin.patch(`/api/admin/todos/${id}`, { completed: true })

    const dueBy = inquiry.evidence_details.due_by + 20 * DAY_IN_SECONDS
    const dispute = { ...inquiry, status: 'needs_response', evidence_details: { due_by: dueBy } }
    await stripe.send(shop, 'charge.dispute.updated', dispute)
    // Events may come again, and out of order.
    await stripe.send(shop, 'charge.dispute.created', inquiry)

    const dueOn = new Date(dueBy * 1000).toISOString().slice(0, 10)
    expect(await todoOf(order)).toMatchObject({ completed: false, dueOn })
  })

  test('that is closed was not won', async () => {
    const { order, inquiry } = await openInquiry()
    await stripe.send(shop, 'charge.dispute.closed', { ...inquiry, status: 'warning_closed' })

    const { history, disputed } = await read(order)
    expect(history.slice(-2).map(event => event.kind)).toEqual(['inquiry', 'dispute_closed'])
    expect(disputed).toBe(false)
    expect((await todoOf(order)).completed).toBe(true)
  })
})

test('all of this leaves a shop that passes its check', async () => {
  expect(await shop.run(['check'])).toMatchObject({ code: 0, stderr: '' })
})
