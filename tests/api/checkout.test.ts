import { afterEach, describe, expect, test } from 'vitest'
import { DAY, dayIn, now } from '#platform/time'
import { addProduct, changeProduct, execute, stockOf, useServer, value } from '../support/db'
import { refusal } from '../support/visitor'

const shop = useServer()

function countOrdersOf(variantId) {
  return value(shop.db, 'select count(*) from order_lines where variant_id = ?', variantId)
}

/** A guest with one unit in the cart, and the order that accepts their quote. */
async function startCheckout({ variantId }) {
  const shopper = shop.guest()
  await shopper.add(variantId)
  const order = await shopper.quote()
  return { shopper, order }
}

async function placeAtTodaysTotal(shopper) {
  const order = await shopper.quote()
  return shopper.place(order)
}

test('a new shop takes an order at once, which takes the stock and empties the cart', async () => {
  const { variantId } = addProduct(shop.db, { price: 1250, stock: 5 })
  const shopper = shop.guest()

  const { body: order } = await shopper.buy(variantId, 2)
  const { body: cart } = await shopper.get('/api/cart')

  expect(order.totals).toEqual({ subtotal: 2500, discount: 0, shipping: 500, tax: 0, total: 3000 })
  expect(cart.lines).toEqual([])
  expect(stockOf(shop.db, variantId)).toBe(3)
})

test('an order keeps a copy of what was bought', async () => {
  const { id, variantId } = addProduct(shop.db, { name: 'Jug', price: 1250 })
  const { body: placed } = await shop.guest().buy(variantId, 2, { email: 'Shopper@Example.com' })
  changeProduct(shop.db, id, { name: 'Renamed' }, { price: 1 })

  const { body: order } = await shop.guest().get(`/api/orders/${placed.token}`)
  expect(order).toMatchObject({
    number: placed.number,
    email: 'shopper@example.com',
    paymentStatus: 'unpaid',
    fulfilmentStatus: 'open',
    lines: [{ name: 'Jug', unitPrice: 1250, quantity: 2 }],
  })
})

test('20 shoppers racing for the last unit make one order', async () => {
  const product = addProduct(shop.db, { stock: 1 })
  const checkouts = await Promise.all(Array.from({ length: 20 }, () => startCheckout(product)))

  const answers = await Promise.all(checkouts.map(({ shopper, order }) => shopper.place(order)))

  const refused = answers.filter(answer => answer.status !== 200)
  expect(refused.map(refusal)).toEqual(Array(19).fill('409 out_of_stock'))
  expect(countOrdersOf(product.variantId)).toBe(1)
  expect(stockOf(shop.db, product.variantId)).toBe(0)
})

test('a repeated request makes one order', async () => {
  const product = addProduct(shop.db, { stock: 10 })
  const { shopper, order } = await startCheckout(product)

  const answers = await Promise.all(Array.from({ length: 5 }, () => shopper.place(order, 'key')))

  const tokens = new Set(answers.map(answer => answer.body.token))
  expect(tokens.size).toBe(1)
  expect(countOrdersOf(product.variantId)).toBe(1)
  expect(stockOf(shop.db, product.variantId)).toBe(9)
})

test("one shopper's idempotency key means nothing to another", async () => {
  const product = addProduct(shop.db)
  const first = await startCheckout(product)
  const second = await startCheckout(product)

  const { body: firstOrder } = await first.shopper.place(first.order, 'key')
  const { body: secondOrder } = await second.shopper.place(second.order, 'key')
  expect(secondOrder.number).toBe(firstOrder.number + 1)
})

test('a price that changed after the quote stops the order and gives the new total', async () => {
  const product = addProduct(shop.db, { price: 1000, stock: 1 })
  const { shopper, order } = await startCheckout(product)
  changeProduct(shop.db, product.id, {}, { price: 1200 })

  const refused = await shopper.place(order)
  expect(refusal(refused)).toBe('409 total_changed')
  expect(refused.body.data.totals.total).toBe(1700)
  expect(refused.body.message).toContain('$17.00')
  expect(stockOf(shop.db, product.variantId)).toBe(1)

  const accepted = await shopper.place({ ...order, expectedTotal: 1700 })
  expect(accepted.status).toBe(200)
})

test.each([
  ['deleted', id => execute(shop.db, 'delete from products where id = ?', id), 'unavailable'],
  ['archived', id => changeProduct(shop.db, id, { status: 'archived' }), 'unavailable'],
  ['sold out', id => changeProduct(shop.db, id, {}, { stock: 0 }), 'sold_out'],
])(
  'a product %s while in a cart is named, and the rest can be bought',
  async (_, remove, problem) => {
    const gone = addProduct(shop.db, { name: 'Vanishing Vase' })
    const kept = addProduct(shop.db, { price: 700 })
    const { shopper } = await startCheckout(kept)
    await shopper.add(gone.variantId)
    const staleOrder = await shopper.quote()
    remove(gone.id)

    const { body: cart } = await shopper.get('/api/cart')
    expect(cart.lines).toMatchObject([{ problem: null }, { name: 'Vanishing Vase', problem }])

    const refused = await shopper.place(staleOrder)
    expect(refused.status).toBe(409)

    const accepted = await placeAtTodaysTotal(shopper)
    expect(accepted.body.totals.subtotal).toBe(700)
  },
)

test('a free item that sells out after the quote is not dropped in silence', async () => {
  const gift = addProduct(shop.db, { price: 0, stock: 1 })
  const product = addProduct(shop.db)
  const { shopper, order } = await startCheckout(product)
  await shopper.add(gift.variantId)
  await shop.guest().buy(gift.variantId)

  const answer = await shopper.place({ ...order, expectedUnits: 2 })
  expect(refusal(answer)).toBe('409 out_of_stock')
})

test('backorders go below zero', async () => {
  const { variantId } = addProduct(shop.db, { stock: 1, backorder: true })
  await shop.guest().buy(variantId, 3)
  expect(stockOf(shop.db, variantId)).toBe(-2)
})

test('stock that is not counted stays so', async () => {
  const { variantId } = addProduct(shop.db, { stock: null })
  await shop.guest().buy(variantId, 3)
  expect(stockOf(shop.db, variantId)).toBeNull()
})

describe('discount codes', () => {
  function daysFromToday(days) {
    return dayIn('UTC', now(days * DAY))
  }

  function insertDiscount(row) {
    const columns = Object.keys(row)
    const placeholders = columns.map(() => '?')
    const sql = `insert into discounts (${columns.join()}) values (${placeholders.join()})`
    execute(shop.db, sql, ...Object.values(row))
  }

  /** A guest with 20.00 of goods enters a new code, in lower case. By default it gives 10% off. */
  async function enterNewCode(columns) {
    const product = addProduct(shop.db, { price: 2000 })
    const code = `CODE${product.id}`
    insertDiscount({ code, kind: 'percent', value: 10_000, ...columns })

    const { shopper } = await startCheckout(product)
    const answer = await shopper.put('/api/cart/discount', { code: code.toLowerCase() })
    return { shopper, code, answer }
  }

  test.each([
    [{}, 2300],
    [{ kind: 'amount', value: 750, minimum: 2000 }, 1750],
    [{ kind: 'shipping', value: 0, starts_on: daysFromToday(-1), ends_on: daysFromToday(1) }, 2000],
  ])('%j makes the total %i', async (columns, total) => {
    const { shopper } = await enterNewCode(columns)
    const { body: order } = await placeAtTodaysTotal(shopper)
    expect(order.totals.total).toBe(total)
  })

  test.each([
    [{ minimum: 2001 }, 'minimum'],
    [{ starts_on: daysFromToday(2) }, 'early'],
    [{ ends_on: daysFromToday(-1) }, 'expired'],
    [{ max_uses: 1, uses: 1 }, 'used_up'],
  ])('%j is refused as %s', async (columns, problem) => {
    const { answer } = await enterNewCode(columns)
    expect(refusal(answer)).toBe(`400 discount_${problem}`)
  })

  test('the last use goes to one of two shoppers', async () => {
    const { shopper, code } = await enterNewCode({ max_uses: 1 })
    const product = addProduct(shop.db)
    const { shopper: rival } = await startCheckout(product)
    await rival.put('/api/cart/discount', { code })

    const order = await shopper.quote()
    const rivalOrder = await rival.quote()
    const answers = await Promise.all([shopper.place(order), rival.place(rivalOrder)])

    expect(answers.map(answer => answer.status).sort()).toEqual([200, 409])
  })
})

describe('shipping and tax', () => {
  afterEach(() => {
    execute(shop.db, 'delete from tax_rates')
    execute(shop.db, 'delete from shipping_methods where id > 1')
  })

  async function quoteFor(place, price = 10_000) {
    const product = addProduct(shop.db, { price })
    const { shopper } = await startCheckout(product)
    const { body } = await shopper.post('/api/checkout/quote', place)
    return body
  }

  async function shippingOffers(place, price) {
    const { shippingMethods } = await quoteFor(place, price)
    return shippingMethods.map(method => `${method.name} ${method.price}`)
  }

  test.each([
    [{ country: 'CA', region: 'quebec' }, 1498],
    [{ country: 'CA', region: 'QC' }, 1498],
    [{ country: 'ca', region: 'AB' }, 500],
    [{ country: 'US' }, 0],
  ])(
    "a region's rate, in any spelling, goes before its country's: %j pays %i",
    async (place, tax) => {
      execute(
        shop.db,
        `insert into tax_rates (country, region, rate) values ('CA', '', 5000), ('CA', 'QC, Québec', 14975)`,
      )

      const { totals } = await quoteFor(place)
      expect(totals.tax).toBe(tax)
    },
  )

  test('the cheapest method for the country is picked, and may be free above an amount', async () => {
    execute(
      shop.db,
      `insert into shipping_methods (name, countries, price, free_above) values ('Courier', '["DE"]', 900, 10000)`,
    )

    expect(await shippingOffers({ country: 'DE' })).toEqual(['Courier 0', 'Standard 500'])
    expect(await shippingOffers({ country: 'DE' }, 9999)).toEqual(['Standard 500', 'Courier 900'])
    expect(await shippingOffers({ country: 'FR' })).toEqual(['Standard 500'])
  })
})
