import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { addProduct, execute, useServer } from '../support/db'
import { changeSettings } from '../support/staff'
import { refusal } from '../support/visitor'

const shop = useServer()
let admin, mug, tea

beforeAll(async () => {
  admin = await shop.admin()
  mug = addProduct(shop.db, { price: 10_000 }).variantId
  tea = addProduct(shop.db, { price: 10_700, taxClass: 'food' }).variantId
})

beforeEach(async () => {
  execute(shop.db, 'delete from tax_rates')
  const defaults = { country: '', pricesIncludeTax: false, pricesAbroad: 'same' }
  await changeSettings(admin, defaults)
})

function addRate(rate) {
  return admin.post('/api/admin/taxes', { country: 'US', region: '', ...rate })
}

async function quoteFor(place, variantIds = [mug]) {
  const shopper = shop.guest()
  for (const variantId of variantIds) await shopper.add(variantId)
  const { body } = await shopper.post('/api/checkout/quote', { country: 'US', ...place })
  return body
}

describe('the rate of an address', () => {
  test.each([
    [{ region: 'TX', postalCode: '73301' }, 100],
    [{ region: 'N.Y.', postalCode: '12207' }, 400],
    [{ region: 'new york', postalCode: '10001-1234' }, 800],
    [{ region: 'NY', postalCode: '10050' }, 700],
    [{ region: 'NY', postalCode: '11201' }, 600],
  ])('%j pays the most specific one: %i', async (place, tax) => {
    await addRate({ rate: 1000 })
    await addRate({ rate: 4000, region: 'NY' })
    await addRate({ rate: 6000, postalCodes: ['11*'] })
    await addRate({ rate: 7000, postalCodes: ['10000...10099'] })
    await addRate({ rate: 8000, postalCodes: ['10001'] })

    expect((await quoteFor(place)).totals.tax).toBe(tax)
  })

  test.each([
    [{ region: '' }, '400 region_unknown'],
    [{ region: 'Gotham' }, '400 region_unknown'],
    [{ region: 'NY', postalCode: '' }, '400 postal_code_unknown'],
    [{ region: 'NY', postalCode: 'none' }, '400 postal_code_unknown'],
  ])('an order to %j is refused where tax depends on it', async (address, expected) => {
    await addRate({ rate: 4000, region: 'NY' })
    await addRate({ rate: 4500, postalCodes: ['10001'], priority: 2 })

    expect(refusal(await shop.guest().buy(mug, 1, { address }))).toBe(expected)
  })

  test('a spelling that the merchant listed is known', async () => {
    await addRate({ rate: 7250, region: 'CA, Calif' })
    const { body } = await shop.guest().buy(mug, 1, { address: { region: 'calif.' } })
    expect(body.totals.tax).toBe(725)
  })

  test('a partial address is taken where tax does not depend on it, and staff are told', async () => {
    await addRate({ rate: 5000 })
    const { body } = await shop.guest().buy(mug, 1, { address: { region: '', postalCode: '' } })

    const { body: order } = await admin.get(`/api/admin/orders/${body.id}`)
    expect(order).toMatchObject({ totals: { tax: 500 }, addressErrors: ['region', 'postalCode'] })
  })
})

test('each rate shows by itself on the order, and stays when the rate changes', async () => {
  await addRate({ country: 'CA', name: 'GST', rate: 5000 })
  await addRate({ country: 'CA', region: 'QC', name: 'QST', rate: 9975, priority: 2 })
  const address = { country: 'CA', region: 'Québec', postalCode: 'H2X 1Y4' }
  const { body } = await shop.guest().buy(mug, 1, { address })
  execute(shop.db, 'delete from tax_rates')

  const { body: order } = await shop.guest().get(`/api/orders/${body.token}`)
  expect(order.taxes).toEqual([
    { name: 'GST', rate: 5000, base: 10_000, amount: 500 },
    { name: 'QST', rate: 9975, base: 10_000, amount: 998 },
  ])
})

test.each([
  { pricesAbroad: 'same', subtotal: 20_700 },
  { pricesAbroad: 'net', subtotal: 18_403 },
])(
  'with prices abroad $pricesAbroad, Zurich pays $subtotal',
  async ({ pricesAbroad, subtotal }) => {
    await changeSettings(admin, { country: 'DE', pricesIncludeTax: true, pricesAbroad })
    await addRate({ country: 'DE', rate: 19_000 })
    await addRate({ country: 'DE', rate: 7000, taxClass: 'food' })

    const abroad = await quoteFor({ country: 'CH' }, [mug, tea])
    const atHome = await quoteFor({ country: 'DE' }, [mug, tea])
    expect(abroad.totals).toMatchObject({ subtotal, shipping: 500, tax: 0 })
    expect(atHome.totals).toMatchObject({ subtotal: 20_700, tax: 2297 })
  },
)

describe('keeping the table', () => {
  test.each([
    [{ region: 'NY' }, { region: 'New York' }],
    [{ postalCodes: ['10001', '10002'] }, { postalCodes: ['10002'] }],
  ])('%j and %j cannot both apply', async (first, second) => {
    await addRate({ rate: 1000, ...first })
    expect(refusal(await addRate({ rate: 2000, ...second }))).toBe('409 rate_taken')
    expect((await addRate({ rate: 2000, ...second, priority: 2 })).status).toBe(200)
  })

  test('a postcode that cannot be read is named by its place in the list', async () => {
    const { body } = await addRate({
      rate: 1000,
      postalCodes: ['10001', '200...10', '10002 10003'],
    })
    expect(Object.keys(body.data.fields)).toEqual(['postalCodes.1', 'postalCodes.2'])
  })

  test('a mistyped state is pointed out to the merchant, and not offered to shoppers', async () => {
    await addRate({ rate: 6250, region: 'Texs' })
    const { body: list } = await admin.get('/api/admin/taxes')
    const { body: format } = await shop.guest().get('/api/checkout/address-format?country=US')

    expect(list.items).toMatchObject([{ hasUnknownRegion: true }])
    expect(format.regions.map(region => region.label)).not.toContain('Texs')
  })

  test('a save that leaves the new fields out keeps them', async () => {
    const fields = {
      name: 'City',
      postalCodes: ['10001'],
      taxClass: 'food',
      priority: 2,
      compound: true,
      shipping: false,
    }
    const { body } = await addRate({ rate: 1000, ...fields })
    await admin.put(`/api/admin/taxes/${body.id}`, { country: 'US', region: '', rate: 2000 })

    const { body: list } = await admin.get('/api/admin/taxes')
    expect(list.items).toMatchObject([{ ...fields, rate: 2000 }])
  })

  test('among 40,000 postcodes, one is charged, searched for and tried', async () => {
    const postalCodes = Array.from({ length: 40_000 }, (_, index) => String(10_000 + 2 * index))
    await addRate({ name: 'Even', rate: 6000, postalCodes })
    await addRate({ name: 'Range', rate: 1000, postalCodes: ['95000...95999'] })

    const { body: found } = await admin.get('/api/admin/taxes?q=95123')
    const { body: tried } = await admin.get('/api/admin/taxes/try?country=US&postalCode=54320')
    expect((await quoteFor({ postalCode: '54320' })).totals.tax).toBe(600)
    expect((await quoteFor({ postalCode: '54321' })).totals.tax).toBe(0)
    expect(found.items).toMatchObject([{ name: 'Range' }])
    expect(tried.classes).toMatchObject([{ taxClass: '', rates: [{ name: 'Even' }] }])
  })
})
