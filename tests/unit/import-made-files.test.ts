import { describe, expect, test } from 'vitest'
import { findNewPath } from '#domain/content/redirects'
import { nextOrderNumber } from '#domain/orders/create'
import { showTaxAt } from '#domain/pricing/taxes'
import { checkShop } from '#domain/maintenance/check'
import { freshDb, rows } from '../support/db'
import { catalogOf, importFile } from '../support/importing'
import { CATALOGS, hasCatalogs } from '../support/server'

/** The second import must find nothing to do. */
async function importTwice(db, name, choices) {
  const path = `${CATALOGS}/made/${name}.csv`
  const first = await importFile(db, path, choices)
  expect(await importFile(db, path, choices)).toMatchObject({
    created: 0,
    updated: 0,
    errors: first.errors,
  })
  return first
}

/** Each variant as "price was compareAt × stock". */
function offersOf({ name, status, variants }) {
  const offers = variants.map(
    ({ price, compareAt, stock }) =>
      `${price}${compareAt ? ` was ${compareAt}` : ''} × ${stock ?? '∞'}`,
  )
  return `${name}, ${status}: ${offers.join('; ')}`
}

describe.skipIf(!hasCatalogs)('the sample files, each imported twice', () => {
  test.each([
    [
      'squarespace',
      [
        'Oak Tray, active: 2400 × 3',
        'Linen Apron, active: 3000 was 4000 × ∞; 4400 × 0',
        'Weaving Class, draft: 6000 × 8',
      ],
    ],
    [
      'wix',
      [
        'Pine Soap, active: 800 × 3; 1200 × 0; null × ∞',
        'Wool Scarf, active: 4000 was 5000 × ∞; 4000 was 5000 × ∞',
        'Name Card, draft: 3000 × ∞; 4500 × ∞',
      ],
    ],
    ['wix-new', ['Plum Jam, active: 630 × ∞', 'Field Cap, active: 2000 was 2800 × 4; 2200 × 0']],
    [
      'etsy',
      [
        'Stoneware Jug, active: 3600 × 1',
        'Small Bowl, active: 1200 × 1',
        'Small Bowl, active: 1400 × 2',
        `Print Shirt, draft: ${Array(6).fill('2199 × 0').join('; ')}`,
      ],
    ],
  ])('%s', async (name, offers) => {
    const db = freshDb()
    expect((await importTwice(db, name)).errors).toEqual([])
    expect(catalogOf(db).map(offersOf)).toEqual(offers)
  })

  test('the rest of a shop', async () => {
    const db = freshDb()
    await importTwice(db, 'squarespace')
    expect(catalogOf(db)[0]).toMatchObject({
      images: [{}, {}],
      categories: [['Home', 'Trays'], ['Gifts']],
    })

    await importTwice(db, 'shopify-inventory')
    expect(catalogOf(db)[0].variants[0].stock).toBe(12)

    const customers = await importTwice(db, 'shopify-customers')
    expect(customers.created).toBe(2)
    expect(customers.warnings).toContainEqual({ row: 4, code: 'customer_without_email' })

    await importTwice(db, 'shopify-orders')
    expect(rows(db, 'select total from orders order by number').map(order => order.total)).toEqual([
      6238, 8000, 2400, 2900,
    ])
    expect(rows(db, 'select spend from customers').map(customer => customer.spend)).toEqual([
      6238, 7000,
    ])
    expect(nextOrderNumber(db)).toBe(4105)

    expect((await importTwice(db, 'shopify-redirects', { skipInvalid: true })).created).toBe(3)
    expect(findNewPath(db, '/products/older-tray')).toBe('/products/oak-tray')

    expect((await importTwice(db, 'woo-tax')).created).toBe(7)
    const ratesAt = place => showTaxAt(db, { postalCode: '', ...place }).classes[0].rates
    expect(ratesAt({ country: 'US', region: 'MA', postalCode: '02134' })).toMatchObject([
      { rate: 6250 },
    ])
    expect(ratesAt({ country: 'CA', region: 'Québec' })).toMatchObject([
      { rate: 5000 },
      { rate: 9975 },
    ])
    expect(checkShop(db, '')).toEqual([])
  })
})
