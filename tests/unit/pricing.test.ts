import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { formatMoney } from '#shared/format'
import { LIMITS } from '#shared/limits'
import { currencyDigits, fromDecimal, spread, sum, toDecimal } from '#shared/money'
import { priceCart } from '#shared/pricing'

const one = unitPrice => [{ unitPrice, quantity: 1 }]
const percent = value => ({ kind: 'percent', value: value * 1000 })

describe('examples', () => {
  test('24.99 at 10.75% tax plus 6.44 untaxed shipping is 34.12', () => {
    expect(priceCart(one(2499), { taxRate: 10_750, shipping: 644 }).totals).toEqual({
      subtotal: 2499,
      discount: 0,
      shipping: 644,
      tax: 269,
      total: 3412,
    })
  })

  test('51.86 less 40% at 8.25% is 33.69', () => {
    expect(priceCart(one(5186), { discount: percent(40), taxRate: 8250 }).totals).toEqual({
      subtotal: 5186,
      discount: 2074,
      shipping: 0,
      tax: 257,
      total: 3369,
    })
  })

  test('tax is rounded once for the order, not once a line', () => {
    const { totals, lines } = priceCart([...one(5), ...one(5), ...one(5)], { taxRate: 10_000 })
    expect([totals.tax, lines.map(line => line.tax)]).toEqual([2, [1, 1, 0]])
  })

  test('tax-inclusive prices hold their tax, and shipping is taxed by setting', () => {
    const terms = { taxRate: 19_000, pricesIncludeTax: true, shipping: 595 }
    expect(priceCart(one(11_900), terms).totals).toMatchObject({ tax: 1900, total: 12_495 })
    expect(priceCart(one(11_900), { ...terms, taxShipping: true })).toMatchObject({
      shippingTax: 95,
      totals: { tax: 1995, total: 12_495 },
    })
  })

  test('an amount never exceeds the goods, and free shipping leaves them alone', () => {
    expect(
      priceCart(one(300), { discount: { kind: 'amount', value: 1000 }, shipping: 500 }).totals,
    ).toMatchObject({ discount: 300, total: 500 })
    expect(
      priceCart(one(300), { discount: { kind: 'shipping', value: 0 }, shipping: 500 }).totals,
    ).toMatchObject({ discount: 0, shipping: 0, total: 300 })
  })

  test.each([
    ['JPY', '1985', '¥2,184'],
    ['KWD', '1.985', 'KWD 2.184'],
    ['RSD', '19.85', 'RSD 21.84'],
  ])('%s is priced in its own minor unit', (currency, price, shown) => {
    const { total } = priceCart(one(fromDecimal(price, currencyDigits(currency))), {
      taxRate: 10_000,
    }).totals
    expect(formatMoney(total, currency, 'en').replace(/\s/, ' ')).toBe(shown)
  })

  test.each(['', '.', '1,299', '1.2.3', '1e3', '12 dollars'])(
    '%j is not read as an amount',
    text => {
      expect(fromDecimal(text, 2)).toBeNaN()
    },
  )
})

describe('properties', () => {
  const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 500 })
  const amount = fc.oneof(fc.nat(10_000), fc.nat(LIMITS.amount))
  const lines = fc.array(
    fc.record({ unitPrice: amount, quantity: fc.integer({ min: 1, max: LIMITS.quantity }) }),
    { maxLength: 20 },
  )
  const discount = fc.oneof(
    fc.record({ kind: fc.constant('percent'), value: fc.nat(100_000) }),
    fc.record({ kind: fc.constantFrom('amount', 'shipping'), value: amount }),
  )
  const terms = fc.record({
    discount: fc.option(discount, { nil: undefined }),
    shipping: amount,
    taxRate: fc.nat(100_000),
    pricesIncludeTax: fc.boolean(),
    taxShipping: fc.boolean(),
  })

  test('lines always add up, in whole amounts that are never negative', () =>
    holds(lines, terms, (cart, terms) => {
      const { lines, totals, shippingTax } = priceCart(cart, terms)
      expect(sum(lines.map(line => line.discount))).toBe(totals.discount)
      expect(sum(lines.map(line => line.tax)) + shippingTax).toBe(totals.tax)
      expect(
        sum(lines.map(line => line.total)) +
          totals.shipping +
          (terms.pricesIncludeTax ? 0 : shippingTax),
      ).toBe(totals.total)
      expect(
        [...Object.values(totals), ...lines.flatMap(Object.values)].every(
          part => Number.isSafeInteger(part) && part >= 0,
        ),
      ).toBe(true)
    }))

  test('a 100% discount leaves exactly 0 to pay for the goods', () =>
    holds(lines, terms, (cart, terms) => {
      const priced = priceCart(cart, { ...terms, discount: percent(100), taxShipping: false })
      expect([sum(priced.lines.map(line => line.total)), priced.totals.total]).toEqual([
        0,
        terms.shipping,
      ])
    }))

  test('the order of the lines does not change the totals', () =>
    holds(lines, terms, (cart, terms) => {
      expect(priceCart(cart.toReversed(), terms).totals).toEqual(priceCart(cart, terms).totals)
    }))

  test('each part of a spread is within one unit of its exact share', () =>
    holds(
      fc.nat(1e6),
      fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 1 }),
      (total, weights) => {
        spread(total, weights).forEach((part, index) =>
          expect(Math.abs(part - (total * weights[index]) / sum(weights))).toBeLessThan(1),
        )
      },
    ))

  test('an amount survives being written and read', () =>
    holds(amount, fc.constantFrom(0, 2, 3), (value, digits) => {
      expect(fromDecimal(toDecimal(value, digits), digits)).toBe(value)
    }))
})
