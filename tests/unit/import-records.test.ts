import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { COMMAND_LINE } from '#domain/activity/log'
import { findNewPath } from '#domain/content/redirects'
import { seedDemo } from '#domain/demo/seed'
import { cancelOrder } from '#domain/orders/cancel'
import { shipOrder } from '#domain/orders/fulfilment/ship'
import { listOrders } from '#domain/orders/list'
import { showOrderForStaff } from '#domain/orders/show'
import { listCustomers } from '#domain/people/customers/manage'
import { eraseCustomer } from '#domain/privacy/erase-customer'
import { showTaxAt } from '#domain/pricing/taxes'
import { countOrdersToShip, countUnpaidOrders } from '#domain/reports/counts'
import { checkShop } from '#domain/maintenance/check'
import { addProduct, dump, freshDb, sellOne, value } from '../support/db'
import { catalogOf, importContent, importFile } from '../support/importing'

const ALL = { q: '', page: 1, pageSize: 100 }
const ORDERS = readFileSync('tests/fixtures/shopify-orders.csv', 'utf8')

function importFixture(db, name) {
  return importFile(db, `tests/fixtures/shopify-${name}.csv`)
}

async function ordersOf(db) {
  const { items } = await listOrders(db, ALL)
  return items.map(({ id }) => showOrderForStaff(db, id))
}

describe('orders', () => {
  test('keep the file’s totals and dates, and link their lines by SKU or name', async () => {
    const db = freshDb()
    await importFixture(db, 'stools')
    await importFixture(db, 'orders')

    expect(await ordersOf(db)).toMatchObject([
      { number: 2003, email: '', paymentStatus: 'unpaid', fulfilmentStatus: 'cancelled' },
      {
        refunded: 1000,
        pricesIncludeTax: true,
        lines: [{ name: 'Birch Stool', title: 'Tall', variantId: 2 }],
      },
      {
        createdAt: '2025-05-02T03:30:00.000Z',
        address: { postalCode: '02110' },
        totals: { subtotal: 5000, discount: 500, shipping: 400, tax: 450, total: 5350 },
        taxes: [{ name: 'State', rate: 10_000, amount: 450 }],
        lines: [
          { variantId: 1, shipped: 2 },
          { name: 'Wax - Clear - 50 ml', productId: null },
        ],
      },
    ])
    expect(sellOne(db, 1).number).toBe(2004)
    expect(checkShop(db, '')).toEqual([])
  })

  test('are history: no stock, mail, todo, document or work', async () => {
    const db = freshDb()
    await importFixture(db, 'stools')
    await importFixture(db, 'inventory')
    const { variants } = dump(db)
    await importContent(
      db,
      ORDERS.replaceAll('fulfilled', 'pending').replace('partially_refunded', 'pending'),
    )

    expect(dump(db)).toMatchObject({ variants, outbox: [], documents: [], payments: [] })
    expect(value(db, 'select count(*) from todos where order_id not null')).toBe(0)
    expect([countOrdersToShip(db), countUnpaidOrders(db)]).toEqual([0, 0])

    const [, { id }] = await ordersOf(db)
    expect(() => shipOrder(db, COMMAND_LINE, id, {})).toThrow('history')
    expect(() => cancelOrder(db, COMMAND_LINE, id, { restock: true })).toThrow('history')
  })

  test('imported again follow the file and find new products, but bring no erased person back', async () => {
    const db = freshDb()
    await importFixture(db, 'orders')
    expect(await importFixture(db, 'orders')).toMatchObject({
      created: 0,
      updated: 0,
      unchanged: 3,
    })

    const customers = await listCustomers(db, ALL)
    await eraseCustomer(db, COMMAND_LINE, customers.items[0].id)
    await importFixture(db, 'stools')
    expect(await importFixture(db, 'orders')).toMatchObject({ updated: 2 })
    expect((await ordersOf(db))[1]).toMatchObject({ email: '', lines: [{ variantId: 2 }] })
  })

  test('take a sample order’s number, and never a real one’s', async () => {
    const db = freshDb()
    seedDemo(db)
    const real = sellOne(db, addProduct(db).variantId)
    const file = ORDERS.replace('#2003', `#${real.number}`).replace('#2002', '#1002')

    const result = await importContent(db, file, { skipInvalid: true })
    expect(result).toMatchObject({ created: 2, errors: [{ row: 2, code: 'number_taken' }] })
    expect(checkShop(db, '')).toEqual([])
  })

  test.each([
    ['USD,18.00', 'EUR,18.00', { errors: [{ code: 'other_currency' }] }],
    ['2025-05-03 09:00:00 +0200', '03/05/2025', { errors: [{ code: 'date_unsure' }] }],
    [',53.50,', ',60.00,', { created: 3, warnings: [{ row: 4, code: 'totals_differ' }] }],
  ])('with %s as %s are told of', async (text, other, expected) => {
    expect(await importContent(freshDb(), ORDERS.replace(text, other))).toMatchObject(expected)
  })
})

test.each([
  ['customers', 'orders'],
  ['orders', 'customers'],
])('%s and then %s give the same customers, and no accounts', async (...names) => {
  const db = freshDb()
  for (const name of [...names, ...names]) await importFixture(db, name)

  const customers = await listCustomers(db, ALL)
  expect(customers.items).toMatchObject([
    { name: 'Returning Buyer', orders: 2, spend: 7350, note: 'Prefers birch', userId: null },
    { name: 'Never Ordered', orders: 0 },
  ])
})

test('stock is what is available in all locations, and makes no products', async () => {
  const db = freshDb()
  expect(await importFixture(db, 'inventory')).toMatchObject({ skipped: 2 })
  expect(catalogOf(db)).toEqual([])

  await importFixture(db, 'stools')
  await importFixture(db, 'inventory')
  expect(catalogOf(db)[0].variants).toMatchObject([{ stock: 7, price: 2000 }, { stock: 2 }])
})

test('redirects are one hop each, and a loop is an error', async () => {
  const db = freshDb()
  const file =
    'Redirect from,Redirect to\n/A/,/b\nhttps://old.example/b,/cart\n/x,/y\n/y,/x\n/z,//elsewhere.example'
  const { created, errors } = await importContent(db, file, { skipInvalid: true })

  expect(created).toBe(2)
  expect(errors.map(({ code }) => code)).toEqual([
    'redirect_loop',
    'redirect_loop',
    'not_an_address',
  ])
  expect(findNewPath(db, '/a')).toBe('/cart')
})

describe('tax rates', () => {
  const HEADER = 'Code pays,État,Code postal,Ville,Taux %,Nom,Priorité,Cumulable,Expédition,Classe'

  function importRates(db, ...rows) {
    return importContent(db, [HEADER, ...rows].join('\n'), { skipInvalid: true })
  }

  function ratesAt(db, country, region = '', postalCode = '') {
    return showTaxAt(db, { country, region, postalCode }).classes[0].rates.map(({ rate }) => rate)
  }

  test('get their ZIP codes’ zeros back, stack by priority, and the first for a place counts', async () => {
    const db = freshDb()
    const rows = [
      'US,MA,2110; 501...544,Boston,6.25,A,1,0,0,',
      'US,MA,2110,Other,9,B,1,0,0,',
      'US,*,*,*,1.125,C,2,0,1,',
      'US,NY,,Albany,8,D,1,0,0,',
    ]
    expect(await importRates(db, ...rows)).toMatchObject({
      created: 2,
      warnings: [{ code: 'rate_repeated' }],
      errors: [{ code: 'city_alone' }],
    })
    expect(ratesAt(db, 'US', 'MA', '02110')).toEqual([6250, 1125])
    expect(ratesAt(db, 'US', 'MA', '00520')).toEqual([6250, 1125])
  })

  test('are updated by a second file, which leaves other classes alone', async () => {
    const db = freshDb()
    await importRates(db, 'DE,,,,16,USt,1,0,1,', 'DE,,,,7,USt,1,0,1,reduced-rate')
    expect(await importRates(db, 'DE,,,,19,USt,1,0,1,')).toMatchObject({ created: 0, updated: 1 })
    expect(value(db, 'select group_concat(rate) from tax_rates')).toBe('19000,7000')
  })

  test('for any country go to each that has none of its own', async () => {
    const db = freshDb()
    await importRates(db, '*,*,*,*,20,VAT,1,0,1,', 'CH,,,,0,Export,1,0,1,')
    expect([ratesAt(db, 'FR'), ratesAt(db, 'CH')]).toEqual([[20_000], [0]])
  })
})
