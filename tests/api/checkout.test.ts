import { afterEach, describe, expect, test } from 'vitest'
import { dayIn, DAY, now } from '#platform/time'
import { addProduct, changeProduct, execute, stockOf, useServer, value } from '../support/db'
import { refusal } from '../support/visitor'

const shop = useServer()
const ordersOf = variantId =>
  value(shop.db, 'select count(*) from order_lines where variant_id = ?', variantId)

async function ready(variantId, quantity) {
  const shopper = shop.guest()
  await shopper.add(variantId, quantity)
  return { shopper, order: await shopper.quote() }
}

test('a new shop takes an order at once, which copies what was bought and empties the cart', async () => {
  const { id, variantId } = addProduct(shop.db, { name: 'Jug', price: 1250, stock: 5 })
  const shopper = shop.guest()
  const { body } = await shopper.buy(variantId, 2, { email: 'Shopper@Example.com' })
  changeProduct(shop.db, id, { name: 'Renamed' }, { price: 1 })

  expect(body.totals).toEqual({ subtotal: 2500, discount: 0, shipping: 500, tax: 0, total: 3000 })
  expect((await shop.guest().get(`/api/orders/${body.token}`)).body).toMatchObject({
    ...{
      number: body.number,
      email: 'shopper@example.com',
      paymentStatus: 'unpaid',
      fulfilmentStatus: 'open',
    },
    lines: [{ name: 'Jug', unitPrice: 1250, quantity: 2 }],
  })
  expect((await shopper.get('/api/cart')).body.lines).toEqual([])
  expect(stockOf(shop.db, variantId)).toBe(3)
})

test('20 shoppers racing for the last unit make one order', async () => {
  const { variantId } = addProduct(shop.db, { stock: 1 })
  const racers = await Promise.all(Array.from({ length: 20 }, () => ready(variantId)))
  const answers = await Promise.all(racers.map(({ shopper, order }) => shopper.place(order)))
  expect(answers.filter(({ status }) => status !== 200).map(refusal)).toEqual(
    Array(19).fill('409 out_of_stock'),
  )
  expect([ordersOf(variantId), stockOf(shop.db, variantId)]).toEqual([1, 0])
})

test('a repeated request makes one order, and its key means nothing to another shopper', async () => {
  const { variantId } = addProduct(shop.db, { stock: 10 })
  const [first, second] = [await ready(variantId), await ready(variantId)]
  const answers = await Promise.all(
    Array.from({ length: 5 }, () => first.shopper.place(first.order, 'key')),
  )
  expect(new Set(answers.map(({ body }) => body.token)).size).toBe(1)
  expect([ordersOf(variantId), stockOf(shop.db, variantId)]).toEqual([1, 9])
  expect((await second.shopper.place(second.order, 'key')).body.number).toBe(
    answers[0].body.number + 1,
  )
})

test('a price that changed after the quote stops the order and gives the new total', async () => {
  const { id, variantId } = addProduct(shop.db, { price: 1000, stock: 1 })
  const { shopper, order } = await ready(variantId)
  changeProduct(shop.db, id, {}, { price: 1200 })

  const answer = await shopper.place(order)
  expect([refusal(answer), answer.body.data.totals.total]).toEqual(['409 total_changed', 1700])
  expect(answer.body.message).toContain('$17.00')
  expect(stockOf(shop.db, variantId)).toBe(1)
  expect((await shopper.place({ ...order, expectedTotal: 1700 })).status).toBe(200)
})

test.each([
  ['deleted', id => execute(shop.db, 'delete from products where id = ?', id), 'unavailable'],
  ['archived', id => changeProduct(shop.db, id, { status: 'archived' }), 'unavailable'],
  ['sold out', id => changeProduct(shop.db, id, {}, { stock: 0 }), 'sold_out'],
])(
  'a product %s while in a cart is named, and the rest can be bought',
  async (_, remove, problem) => {
    const [gone, kept] = [
      addProduct(shop.db, { name: 'Vanishing Vase' }),
      addProduct(shop.db, { price: 700 }),
    ]
    const { shopper } = await ready(kept.variantId)
    await shopper.add(gone.variantId)
    const stale = await shopper.quote()
    remove(gone.id)

    expect((await shopper.get('/api/cart')).body.lines).toMatchObject([
      { problem: null },
      { name: 'Vanishing Vase', problem },
    ])
    expect((await shopper.place(stale)).status).toBe(409)
    expect((await shopper.place(await shopper.quote())).body.totals.subtotal).toBe(700)
  },
)

test('a free item that sells out after the quote is not dropped in silence', async () => {
  const gift = addProduct(shop.db, { price: 0, stock: 1 })
  const { shopper, order } = await ready(addProduct(shop.db).variantId)
  await shopper.add(gift.variantId)
  await shop.guest().buy(gift.variantId)
  expect(refusal(await shopper.place({ ...order, expectedUnits: 2 }))).toBe('409 out_of_stock')
})

test('backorders go below zero, and stock that is not counted stays so', async () => {
  const [back, endless] = [addProduct(shop.db, { stock: 1, backorder: true }), addProduct(shop.db)]
  for (const { variantId } of [back, endless]) await shop.guest().buy(variantId, 3)
  expect([stockOf(shop.db, back.variantId), stockOf(shop.db, endless.variantId)]).toEqual([
    -2,
    null,
  ])
})

describe('discount codes', () => {
  let count = 0
  async function withCode(columns) {
    const code = `CODE${++count}`
    const row = { code, kind: 'percent', value: 10_000, ...columns }
    execute(
      shop.db,
      `insert into discounts (${Object.keys(row)}) values (${Object.keys(row).map(() => '?')})`,
      ...Object.values(row),
    )
    const { shopper } = await ready(addProduct(shop.db, { price: 2000 }).variantId)
    return {
      shopper,
      code,
      answer: await shopper.put('/api/cart/discount', { code: code.toLowerCase() }),
    }
  }
  const day = offset => dayIn('UTC', now(offset * DAY))

  test.each([
    [{}, 2300],
    [{ kind: 'amount', value: 750, minimum: 2000 }, 1750],
    [{ kind: 'shipping', value: 0, starts_on: day(-1), ends_on: day(1) }, 2000],
  ])('%j makes the total %i', async (columns, total) => {
    const { shopper } = await withCode(columns)
    expect((await shopper.place(await shopper.quote())).body.totals.total).toBe(total)
  })

  test.each([
    [{ minimum: 2001 }, 'minimum'],
    [{ starts_on: day(2) }, 'early'],
    [{ ends_on: day(-1) }, 'expired'],
    [{ max_uses: 1, uses: 1 }, 'used_up'],
  ])('%j is refused as %s', async (columns, why) => {
    expect(refusal((await withCode(columns)).answer)).toBe(`400 discount_${why}`)
  })

  test('the last use goes to one of two shoppers', async () => {
    const { shopper, code } = await withCode({ max_uses: 1 })
    const rival = (await ready(addProduct(shop.db).variantId)).shopper
    await rival.put('/api/cart/discount', { code })
    const [mine, theirs] = [await shopper.quote(), await rival.quote()]
    const answers = await Promise.all([shopper.place(mine), rival.place(theirs)])
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409])
  })
})

describe('shipping and tax', () => {
  afterEach(() =>
    shop.db.$client.exec('delete from tax_rates; delete from shipping_methods where id > 1'),
  )
  const quote = async (place, price = 10_000) =>
    (
      await (
        await ready(addProduct(shop.db, { price }).variantId)
      ).shopper.post('/api/checkout/quote', place)
    ).body

  test("a region's rate goes before its country's, in any of its spellings", async () => {
    execute(
      shop.db,
      `insert into tax_rates (country, region, rate) values ('CA', '', 5000), ('CA', 'QC, Québec', 14975)`,
    )
    const places = [
      { country: 'CA', region: 'quebec' },
      { country: 'CA', region: 'QC' },
      { country: 'ca', region: 'AB' },
      { country: 'US' },
    ]
    expect(
      (await Promise.all(places.map(place => quote(place)))).map(({ totals }) => totals.tax),
    ).toEqual([1498, 1498, 500, 0])
  })

  test('the cheapest method for the country is picked, and may be free above an amount', async () => {
    execute(
      shop.db,
      `insert into shipping_methods (name, countries, price, free_above) values ('Courier', '["DE"]', 900, 10000)`,
    )
    const offers = async (...args) =>
      (await quote(...args)).shippingMethods.map(({ name, price }) => `${name} ${price}`)
    expect(await offers({ country: 'DE' })).toEqual(['Courier 0', 'Standard 500'])
    expect(await offers({ country: 'DE' }, 9999)).toEqual(['Standard 500', 'Courier 900'])
    expect(await offers({ country: 'FR' })).toEqual(['Standard 500'])
  })
})
