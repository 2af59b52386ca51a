import { describe, expect, test } from 'vitest'
import { addDays, dayIn } from '#platform/time'
import { useCheckedShop } from '../support/checked-shop'
import { addProduct, changeProduct, execute, stockOf, value } from '../support/db'
import { startReceiver } from '../support/receiver'
import { returnHelpers } from '../support/returns'
import { PASSWORD } from '../support/server'
import { productValues } from '../support/staff'
import { refusal } from '../support/visitor'

const FAMILY = '👨‍👩‍👧‍👦'
const ENGRAVING = { label: 'Engraving', required: true, maxLength: 12 }
const CARD = { label: 'Card', required: false, maxLength: 100 }

const { shop, smtp, stripe } = await useCheckedShop({ PINECART_WEBHOOKS_PRIVATE: '1' })
const { read, act, sendBack } = returnHelpers(shop, () => shop.owner, stripe)

function addRing(product = {}) {
  const variants = [{ options: ['52'] }, { options: ['54'] }]
  const values = { name: 'Ring', stock: 3, questions: [ENGRAVING, CARD], optionNames: ['Size'] }
  return addProduct(shop.db, { ...values, variants, ...product })
}

function add(shopper, { variantId }, answers, quantity = 1) {
  return shopper.post('/api/cart/items', { variantId, quantity, answers })
}

async function buy(ring, texts, { paid = true, ...buyer } = {}) {
  const shopper = shop.guest()
  for (const text of texts) await add(shopper, ring, [text])
  const { body: order } = await shopper.place(await shopper.quote(buyer))
  if (paid) await act(order, 'pay')
  return read(order)
}

const answersOf = ({ lines }) => lines.map(({ answers, quantity }) => [answers[0], quantity])

describe('in the cart', () => {
  test.for([
    [undefined, '400 answer_missing'],
    [['  '], '400 answer_missing'],
    [[FAMILY.repeat(13)], '400 answer_too_long'],
    [['A', 'B', 'C'], '400 too_many_answers'],
    [['A\u0000'], '400 invalid_input'],
  ])('the answers %j are refused with %s', async ([answers, expected]) => {
    expect(refusal(await add(shop.guest(), addRing(), answers))).toBe(expected)
  })

  test('an emoji is one character', async () => {
    const { body } = await add(shop.guest(), addRing(), [FAMILY.repeat(12)])
    expect(body.lines[0].answers).toEqual([FAMILY.repeat(12), ''])
  })

  test('different answers stay apart, and share their stock', async () => {
    const [shopper, ring] = [shop.guest(), addRing()]
    await add(shopper, ring, ['A'])
    await add(shopper, ring, ['B'])
    const { body } = await add(shopper, ring, ['A', ''])

    expect(answersOf(body)).toEqual([
      ['A', 2],
      ['B', 1],
    ])
    expect(refusal(await add(shopper, ring, ['C']))).toBe('409 out_of_stock')
  })

  test('they stay apart when carts merge', async () => {
    const [member, guest, ring] = [shop.guest(), shop.guest(), addRing()]
    const account = { name: 'Sam', email: 'merging@example.com', password: PASSWORD }
    await member.post('/api/auth/sign-up/email', account)
    await add(member, ring, ['A'])
    await add(guest, ring, ['B'])
    await guest.post('/api/auth/sign-in/email', account)

    expect(answersOf((await guest.get('/api/cart')).body)).toEqual([
      ['A', 1],
      ['B', 1],
    ])
  })

  test('an answer can be changed, and then joins a line that has the same', async () => {
    const [shopper, ring] = [shop.guest(), addRing()]
    await add(shopper, ring, ['A'])
    const { body: cart } = await add(shopper, ring, ['B'])
    const change = answers => shopper.patch(`/api/cart/lines/${cart.lines[1].id}`, { answers })

    expect(answersOf((await change(['C'])).body)).toEqual([
      ['A', 1],
      ['C', 1],
    ])
    expect(answersOf((await change(['A'])).body)).toEqual([['A', 2]])
  })

  test('an answer follows its question to another place in the list', async () => {
    const [shopper, ring] = [shop.guest(), addRing()]
    await add(shopper, ring, ['A', 'Love'])
    changeProduct(shop.db, ring.id, { questions: [CARD, ENGRAVING] })

    const { body } = await shopper.get('/api/cart')
    expect(body.lines[0]).toMatchObject({ answers: ['Love', 'A'], problem: null })
  })

  test.for([
    ['is shorter', [{ ...ENGRAVING, maxLength: 2 }]],
    ['is gone', []],
    ['has a required one beside it', [ENGRAVING, { ...CARD, required: true }]],
  ])('nothing is ordered once the question %s', async ([, questions]) => {
    const [shopper, ring] = [shop.guest(), addRing()]
    await add(shopper, ring, ['Always'])
    changeProduct(shop.db, ring.id, { questions })

    expect(refusal(await shopper.place(await shopper.quote()))).toBe('409 answers_outdated')
  })

  test('they come back with an abandoned card payment', async () => {
    const shopper = shop.guest()
    await add(shopper, addRing(), ['A'])
    const { body: order } = await shopper.place(await shopper.quote({ paymentMethod: 'stripe' }))
    await shopper.delete(`/api/orders/${order.token}/payment`)

    expect(answersOf((await shopper.get('/api/cart')).body)).toEqual([['A', 1]])
  })
})

describe('on an order', () => {
  test('they reach the mail, the webhook, the slip, the pick list and the export as text', async () => {
    const receiver = await startReceiver(shop.owner, ['order.placed'])
    const texts = ['<b>A</b> & B', `永远${FAMILY}`]
    const order = await buy(addRing(), texts, { email: 'texts@example.com' })

    const [mail] = await smtp.received('texts@example.com', 1)
    expect(mail.text).toContain(`Engraving: ${texts[1]}`)
    expect(mail.html).toContain('Engraving: &lt;b&gt;A&lt;/b&gt; &amp; B')

    const [event] = await receiver.received(1)
    expect(answersOf(event.data)).toEqual(texts.map(text => [text, 1]))

    const { body: packing } = await shop.owner.get(`/api/admin/packing?ids=${order.id}`)
    const items = texts.map(text => ({ quantity: 1, answers: [{ label: 'Engraving', text }] }))
    expect(packing).toMatchObject({ slips: [{ items }], pickList: items })

    const { body: file } = await shop.owner.get('/api/admin/export/orders')
    expect(file).toContain(`1 × Ring (52)\nEngraving: ${texts[1]}`)
  })

  test('staff change one until it ships, and a slip with the old text ships nothing', async () => {
    const order = await buy(addRing(), ['Ana'])
    const lineId = order.lines[0].id
    const change = text =>
      shop.owner.put(`/api/admin/orders/${order.id}/answers`, { lineId, answers: [text] })

    await change('Anna')
    expect(refusal(await act(order, 'ship', { version: order.version }))).toBe('409 order_changed')
    await act(order, 'ship')
    expect(refusal(await change('Hanna'))).toBe('409 answers_final')
    expect(answersOf(await read(order))).toEqual([['Anna', 1]])
  })

  test.for([
    ['lines', false],
    ['swap', true],
  ])('they stay when staff add an item (%s)', async ([action, paid]) => {
    const order = await buy(addRing(), ['A', 'B'], { paid })
    const items = [{ variantId: addProduct(shop.db).variantId, quantity: 1 }]
    const body = { items, expectedTotal: 3500 }
    const path = `/api/admin/orders/${order.id}/${action}`
    const { body: changed } = await shop.owner.send(paid ? 'POST' : 'PUT', path, body)

    expect(answersOf(await read(changed))).toEqual([
      ['A', 1],
      ['B', 1],
      [undefined, 1],
    ])
  })

  test('a ring that is exchanged for another size keeps its engraving', async () => {
    const ring = addRing()
    const order = await buy(ring, ['A'])
    await act(order, 'ship')
    const exchange = await sendBack(
      { ...order, lineId: order.lines[0].id },
      { exchangeFor: ring.variants[1].id },
    )

    expect(exchange.lines).toMatchObject([{ title: '54', answers: ['A', ''] }])
    expect(stockOf(shop.db, ring.variants[1].id)).toBe(2)
  })

  test('erasing the buyer erases them, and their old texts', async () => {
    const order = await buy(addRing(), ['Secret'], { email: 'erased@example.com' })
    const body = { lineId: order.lines[0].id, answers: ['Secret too'] }
    await shop.owner.put(`/api/admin/orders/${order.id}/answers`, body)
    await act(order, 'ship')
    await shop.owner.delete(`/api/admin/customers/${order.customerId}`)

    expect(JSON.stringify(await read(order))).not.toContain('Secret')
  })

  test('what is made for its buyer says so, and cannot be returned', async () => {
    const order = await buy(addRing({ noWithdrawal: true }), ['A'], { email: 'final@example.com' })
    await act(order, 'ship')
    const lines = [{ id: order.lines[0].id, quantity: 1 }]

    expect(refusal(await shop.guest().post(`/api/orders/${order.token}/returns`, { lines }))).toBe(
      '409 final_sale',
    )
    expect((await smtp.received('final@example.com', 1))[0].text).toContain(
      'no right of withdrawal',
    )
  })
})

test('a save that leaves them out keeps a product’s questions and lead time', async () => {
  const making = { questions: [ENGRAVING], leadDays: 10 }
  const { body: saved } = await shop.owner.post('/api/admin/products', productValues(making))
  const { body } = await shop.owner.put(`/api/admin/products/${saved.id}`, productValues())
  expect(body.values).toMatchObject(making)
})

describe('the day to ship by', () => {
  const inDays = days => addDays(dayIn('UTC'), days)
  const todoDayOf = order =>
    value(shop.db, `select due_on from todos where kind = 'ship' and order_id = ?`, order.id)

  test('is in the mail, dates the todo and sorts To ship', async () => {
    const late = await buy(addRing({ leadDays: 30 }), ['A'], { email: 'lead@example.com' })
    const soon = await buy(addRing({ leadDays: 10 }), ['A'])
    const now = await buy(addRing(), ['A'])

    expect({ shipBy: soon.shipBy, todo: todoDayOf(soon) }).toEqual({
      shipBy: inDays(10),
      todo: inDays(10),
    })
    expect((await smtp.received('lead@example.com', 1))[0].text).toContain(
      'Made to order, ships in 30 days',
    )

    const { body } = await shop.owner.get('/api/admin/orders?view=to-ship&pageSize=100')
    expect(body.items.slice(-3).map(order => order.id)).toEqual([now.id, soon.id, late.id])
  })

  test('follows what is still to ship', async () => {
    const shopper = shop.guest()
    await shopper.add(addProduct(shop.db, { leadDays: 20 }).variantId)
    const { body: placed } = await shopper.buy(addProduct(shop.db, { leadDays: 5 }).variantId)
    const { lines } = await read(placed)
    await act(placed, 'ship', { lines: [{ id: lines[0].id, quantity: 1 }] })

    expect([placed.shipBy, todoDayOf(placed)]).toEqual([inDays(20), inDays(5)])
  })

  test('of a backorder is in the feed and on the order, until it has passed', async () => {
    const variants = [{ stock: 1, backorder: true, backorderOn: inDays(14) }]
    const { variantId, slug } = addProduct(shop.db, { name: 'Stool', variants })
    const { body: covered } = await shop.guest().buy(variantId)
    const { body: waiting } = await shop.guest().buy(variantId)
    expect([covered.shipBy, waiting.shipBy]).toEqual([null, inDays(14)])

    const { body: feed } = await shop.guest().get('/feeds/google.xml')
    expect(feed).toContain(
      `backorder</g:availability><g:availability_date>${inDays(14)}T00:00:00Z<`,
    )

    const page = async () => (await shop.guest().page(`/products/${slug}`)).body
    expect(await page()).toContain('expected to ship on')
    execute(shop.db, `update variants set backorder_on = '2020-01-01' where id = ?`, variantId)
    await expect.poll(page, { timeout: 10_000 }).toContain('ships when it is back in stock')
  })
})
