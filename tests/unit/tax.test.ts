import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { share, sum } from '#shared/pricing/money'
import { refundLinesFor, subtract, totalOf, totalTaxOf } from '#shared/orders/refund-lines'
import { patternsMatching, toPatterns } from '#shared/pricing/postal-patterns'
import { priceCart } from '#shared/pricing/totals'
import { taxLinesOf } from '#shared/pricing/tax'

function rate(percent, others = {}) {
  const defaults = { name: '', taxClass: '', priority: 1, compound: false, shipping: null }
  return { ...defaults, rate: Math.round(percent * 1000), ...others }
}

function item(unitPrice, taxClass = '', quantity = 1) {
  return { unitPrice, quantity, taxClass }
}

function amountsOf({ taxes, totals }) {
  return { taxes: taxes.map(line => line.amount), total: totals.total }
}

function partsOf({ lines, shippingParts }) {
  const goods = lines.map(({ quantity, total, taxes }, index) => ({
    lineId: index + 1,
    quantity,
    total,
    taxes,
  }))
  return [...goods, ...shippingParts.map(part => ({ ...part, lineId: null, quantity: 0 }))]
}

const GERMANY = { rates: [rate(19), rate(7, { taxClass: 'food' })], pricesIncludeTax: true }

describe('worked examples', () => {
  test('tea including 7% and a teapot including 19%', () => {
    const { taxes } = priceCart([item(1070, 'food'), item(5950)], GERMANY)
    expect(taxes).toEqual([
      { name: '', rate: 7000, base: 1000, amount: 70 },
      { name: '', rate: 19_000, base: 5000, amount: 950 },
    ])
  })

  test('taxed shipping is split over the classes by value', () => {
    const terms = { ...GERMANY, shipping: 1000, taxShipping: true }
    const priced = priceCart([item(6000, 'food'), item(4000)], terms)
    expect(amountsOf(priced)).toEqual({ taxes: [432, 703], total: 11_000 })
  })

  test('a discount is shared between taxed and exempt goods', () => {
    const discount = { kind: 'amount', value: 500 }
    const terms = { rates: [rate(20)], pricesIncludeTax: true, discount }
    const priced = priceCart([item(500), item(500, 'exempt')], terms)
    expect(amountsOf(priced)).toEqual({ taxes: [42], total: 500 })
  })

  test('two priorities add up, and each is rounded by itself', () => {
    const priced = priceCart([item(10_000)], { rates: [rate(5), rate(9.975, { priority: 2 })] })
    expect(amountsOf(priced)).toEqual({ taxes: [500, 998], total: 11_498 })
  })

  test('a compound rate is charged on the other tax too', () => {
    const rates = [rate(5), rate(8.5, { priority: 2, compound: true })]
    const priced = priceCart([item(10_000)], { rates })
    expect(amountsOf(priced)).toEqual({ taxes: [500, 893], total: 11_393 })
    expect(priced.taxes[1].base).toBe(10_500)
  })

  test.each([
    { rates: [], total: 9091 },
    { rates: [rate(20)], total: 10_909 },
  ])('100.00 including 10% at home is $total abroad, less home tax', ({ rates, total }) => {
    const terms = { rates, homeRates: [rate(10)], pricesIncludeTax: true }
    expect(priceCart([item(10_000)], terms).totals.total).toBe(total)
  })

  test('four units at 10% less 3.99, refunded one by one, add up to 39.61 with 3.60 of tax', () => {
    const terms = { rates: [rate(10)], discount: { kind: 'amount', value: 399 } }
    let left = partsOf(priceCart([item(1000, '', 4)], terms))

    const refunds = []
    for (let unit = 0; unit < 4; unit++) {
      const refundLines = refundLinesFor(left, { lines: [{ id: 1, quantity: 1 }] })
      refunds.push({ total: totalOf(refundLines), tax: totalTaxOf(refundLines) })
      left = subtract(left, refundLines)
    }
    expect(refunds.map(refund => refund.total)).toEqual([990, 990, 991, 990])
    expect(refunds.map(refund => refund.tax)).toEqual([90, 90, 90, 90])
  })

  test('an amount that names no line is spread rate by rate', () => {
    const left = partsOf(priceCart([item(1070, 'food'), item(5950)], GERMANY))
    const taxes = taxLinesOf(refundLinesFor(left, { amount: 702 }))
    expect(taxes).toMatchObject([
      { base: 100, amount: 7 },
      { base: 500, amount: 95 },
    ])
  })
})

describe('which rate applies', () => {
  test('a class without a rate of its own pays the standard one', () => {
    expect(priceCart([item(1190, 'books')], GERMANY).totals.tax).toBe(190)
  })

  test('within a priority, only the most specific rate applies', () => {
    expect(priceCart([item(1000)], { rates: [rate(8), rate(4)] }).totals.tax).toBe(80)
  })

  test.each([
    { shipping: null, taxShipping: true, tax: 150 },
    { shipping: null, taxShipping: false, tax: 100 },
    { shipping: true, taxShipping: false, tax: 150 },
    { shipping: false, taxShipping: true, tax: 100 },
  ])(
    'a rate saying $shipping beats a setting of $taxShipping',
    ({ shipping, taxShipping, tax }) => {
      const terms = { rates: [rate(10, { shipping })], shipping: 500, taxShipping }
      expect(priceCart([item(1000)], terms).totals.tax).toBe(tax)
    },
  )

  test('shipping follows only the goods that are shipped', () => {
    const download = { ...item(0), needsShipping: false }
    const terms = { ...GERMANY, shipping: 1070, taxShipping: true }
    expect(priceCart([item(0, 'food'), download], terms).shippingTax).toBe(70)
  })
})

describe('properties', () => {
  const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 400 })
  const amount = fc.oneof(fc.nat(20), fc.nat(100_000))
  const items = fc.array(
    fc.record({
      unitPrice: amount,
      quantity: fc.integer({ min: 1, max: 20 }),
      taxClass: fc.constantFrom('', 'food', 'books', 'exempt'),
    }),
    { minLength: 1, maxLength: 8 },
  )
  const rates = fc.array(
    fc.record({
      name: fc.constant('Tax'),
      rate: fc.nat(30_000),
      taxClass: fc.constantFrom('', 'food'),
      priority: fc.integer({ min: 1, max: 3 }),
      compound: fc.boolean(),
      shipping: fc.constantFrom(null, true, false),
    }),
    { maxLength: 6 },
  )
  const settings = {
    shipping: amount,
    discount: fc.record({ kind: fc.constantFrom('percent', 'amount'), value: fc.nat(100_000) }),
    pricesIncludeTax: fc.boolean(),
    taxShipping: fc.boolean(),
  }
  const terms = fc.record({ ...settings, rates, homeRates: fc.option(rates, { nil: undefined }) })

  test('lines, rates and totals add up', () => {
    holds(items, terms, (cart, terms) => {
      const { lines, taxes, shippingTax, totals } = priceCart(cart, terms)
      const addedShippingTax = terms.pricesIncludeTax ? 0 : shippingTax

      expect(sum(taxes.map(line => line.amount))).toBe(totals.tax)
      expect(sum(lines.map(line => line.tax)) + shippingTax).toBe(totals.tax)
      expect(sum(lines.map(line => line.unitPrice * line.quantity))).toBe(totals.subtotal)
      expect(sum(lines.map(line => line.total)) + totals.shipping + addedShippingTax).toBe(
        totals.total,
      )
    })
  })

  test('each rate comes to its share of its base, but for rounding', () => {
    holds(items, terms, (cart, terms) => {
      for (const { rate, base, amount } of priceCart(cart, terms).taxes) {
        expect(Math.abs(amount - (base * rate) / 100_000)).toBeLessThan(3)
      }
    })
  })

  test('a single rate is that share of the whole order, rounded once', () => {
    holds(items, fc.record(settings), fc.nat(30_000), (cart, terms, value) => {
      const standardCart = cart.map(line => ({ ...line, taxClass: '' }))
      const { totals } = priceCart(standardCart, { ...terms, rates: [rate(value / 1000)] })

      const taxed = totals.subtotal - totals.discount + (terms.taxShipping ? totals.shipping : 0)
      const whole = terms.pricesIncludeTax ? 100_000 + value : 100_000
      expect(totals.tax).toBe(share(taxed, value, whole))
    })
  })

  test('refunds never take more than a part has, and together take it all', () => {
    holds(items, terms, fc.array(fc.nat(100_000)), (cart, terms, numbers) => {
      let left = partsOf(priceCart(cart, terms))

      for (const number of numbers) {
        const part = left[number % left.length]
        const byUnit = { lines: [{ id: part.lineId, quantity: Math.min(1, part.quantity) }] }
        const byAmount = { amount: Math.min(number, totalOf(left)) }
        left = subtract(left, refundLinesFor(left, number % 3 ? byUnit : byAmount))

        const figures = left.flatMap(({ quantity, total, taxes }) => [
          quantity,
          total,
          ...taxes.map(tax => tax.amount),
        ])
        expect(Math.min(...figures)).toBeGreaterThanOrEqual(0)
      }

      const lines = left.map(({ lineId, quantity }) => ({ id: lineId, quantity }))
      left = subtract(left, refundLinesFor(left, { lines, shipping: true }))
      expect({ total: totalOf(left), tax: totalTaxOf(left) }).toEqual({ total: 0, tax: 0 })
    })
  })

  test('a range of postcodes matches exactly the codes within it', () => {
    const code = fc.nat(1200)
    const padded = number => String(number).padStart(5, '0')

    holds(code, code, code, (first, last, tried) => {
      const stored = toPatterns(`${padded(first)}...${padded(last)}`)
      const matches = patternsMatching(padded(tried), 'DE').some(each => stored.includes(each))
      expect(matches).toBe(first <= tried && tried <= last)
    })
  })
})
