import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { formatMoney } from '#shared/texts/format'
import { LIMITS } from '#shared/limits'
import { currencyDigits, fromDecimal, spread, sum, toDecimal } from '#shared/pricing/money'
import { priceCart } from '#shared/pricing/totals'

const oneLine = unitPrice => [{ unitPrice, quantity: 1 }]
const oneRate = rate => [
  { name: '', rate, taxClass: '', priority: 1, compound: false, shipping: null },
]
const percent = value => ({ kind: 'percent', value: value * 1000 })

describe('examples', () => {
  test('24.99 at 10.75% tax plus 6.44 untaxed shipping is 34.12', () => {
    expect(priceCart(oneLine(2499), { rates: oneRate(10_750), shipping: 644 }).totals).toEqual({
      subtotal: 2499,
      discount: 0,
      shipping: 644,
      tax: 269,
      total: 3412,
    })
  })

  test('51.86 less 40% at 8.25% is 33.69', () => {
    expect(
      priceCart(oneLine(5186), { discount: percent(40), rates: oneRate(8250) }).totals,
    ).toEqual({
      subtotal: 5186,
      discount: 2074,
      shipping: 0,
      tax: 257,
      total: 3369,
    })
  })

  test('tax is rounded once for the order, not once a line', () => {
    const { totals, lines } = priceCart([...oneLine(5), ...oneLine(5), ...oneLine(5)], {
      rates: oneRate(10_000),
    })
    expect(totals.tax).toBe(2)
    expect(lines.map(line => line.tax)).toEqual([1, 1, 0])
  })

  test('tax-inclusive prices hold their tax, and shipping is taxed by setting', () => {
    const terms = { rates: oneRate(19_000), pricesIncludeTax: true, shipping: 595 }
    expect(priceCart(oneLine(11_900), terms).totals).toMatchObject({ tax: 1900, total: 12_495 })
    expect(priceCart(oneLine(11_900), { ...terms, taxShipping: true })).toMatchObject({
      shippingTax: 95,
      totals: { tax: 1995, total: 12_495 },
    })
  })

  test('an amount off never exceeds the goods', () => {
    const discount = { kind: 'amount', value: 1000 }
    const { totals } = priceCart(oneLine(300), { discount, shipping: 500 })
    expect(totals).toMatchObject({ discount: 300, total: 500 })
  })

  test('free shipping leaves the goods alone', () => {
    const discount = { kind: 'shipping', value: 0 }
    const { totals } = priceCart(oneLine(300), { discount, shipping: 500 })
    expect(totals).toMatchObject({ discount: 0, shipping: 0, total: 300 })
  })

  test.each([
    ['JPY', '1985', '¥2,184'],
    ['KWD', '1.985', 'KWD 2.184'],
    ['RSD', '19.85', 'RSD 21.84'],
  ])('%s is priced in its own minor unit', (currency, price, shown) => {
    const unitPrice = fromDecimal(price, currencyDigits(currency))
    const { totals } = priceCart(oneLine(unitPrice), { rates: oneRate(10_000) })

    const formatted = formatMoney(totals.total, currency, 'en')
    expect(formatted.replace(/\s/, ' ')).toBe(shown)
  })

  test.each([
    ['1,299.00', 2, 129_900],
    ['1.299,00', 2, 129_900],
    ['1 299,5', 2, 129_950],
    ["1'299.50", 2, 129_950],
    ['1,23,456.00', 2, 12_345_600],
    ['1,299', 0, 1299],
    ['9,975', 3, 9975],
  ])('%j with %i decimals is read as %i', (text, digits, amount) => {
    expect(fromDecimal(text, digits)).toBe(amount)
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
    rates: fc.nat(100_000).map(oneRate),
    pricesIncludeTax: fc.boolean(),
    taxShipping: fc.boolean(),
  })

  test('lines always add up', () => {
    holds(lines, terms, (cart, terms) => {
      const { lines, totals, shippingTax } = priceCart(cart, terms)
      const sumOf = field => sum(lines.map(line => line[field]))
      const addedShippingTax = terms.pricesIncludeTax ? 0 : shippingTax

      expect(sumOf('discount')).toBe(totals.discount)
      expect(sumOf('tax') + shippingTax).toBe(totals.tax)
      expect(sumOf('total') + totals.shipping + addedShippingTax).toBe(totals.total)
    })
  })

  test('amounts are whole and never negative', () => {
    holds(lines, terms, (cart, terms) => {
      const { lines, totals } = priceCart(cart, terms)
      const amounts = [totals, ...lines].flatMap(Object.values).filter(part => !Array.isArray(part))

      const wrongAmounts = amounts.filter(part => !Number.isSafeInteger(part) || part < 0)
      expect(wrongAmounts).toEqual([])
    })
  })

  test('a 100% discount leaves exactly 0 to pay for the goods', () => {
    holds(lines, terms, (cart, terms) => {
      const priced = priceCart(cart, { ...terms, discount: percent(100), taxShipping: false })

      expect(sum(priced.lines.map(line => line.total))).toBe(0)
      expect(priced.totals.total).toBe(terms.shipping)
    })
  })

  test('the order of the lines does not change the totals', () => {
    holds(lines, terms, (cart, terms) => {
      expect(priceCart(cart.toReversed(), terms).totals).toEqual(priceCart(cart, terms).totals)
    })
  })

  test('each part of a spread is within one unit of its exact share', () => {
    const weights = fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 1 })

    holds(fc.nat(1e6), weights, (total, weights) => {
      for (const [index, part] of spread(total, weights).entries()) {
        const exactShare = (total * weights[index]) / sum(weights)
        expect(Math.abs(part - exactShare)).toBeLessThan(1)
      }
    })
  })

  test('an amount survives being written and read', () => {
    holds(amount, fc.constantFrom(0, 2, 3), (value, digits) => {
      expect(fromDecimal(toDecimal(value, digits), digits)).toBe(value)
    })
  })
})
