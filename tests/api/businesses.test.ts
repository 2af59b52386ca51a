import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { addProduct, execute, useServer, value } from '../support/db'
import { orderHelpers } from '../support/orders'
import { changeSettings } from '../support/staff'
import { startVies } from '../support/vies'

const FRENCH = 'FR40303265045'
const GREEK = 'EL094259216'
const GERMAN = 'DE136695976'
/** Its check digits are right, and VIES does not know it. */
const UNREGISTERED = 'FR83404833048'

const PARIS = {
  name: 'Café',
  line1: '1 rue Exemple',
  city: 'Paris',
  postalCode: '75001',
  country: 'FR',
}
const BERLIN = {
  name: 'Café',
  line1: 'Beispielweg 1',
  city: 'Berlin',
  postalCode: '10115',
  country: 'DE',
}

const TAXED = { total: 11_900, tax: 1900 }
const EXEMPT = { total: 10_000, tax: 0 }

const vies = await startVies([FRENCH, GREEK, GERMAN])
const shop = useServer(vies.settings)
let admin
let variantId
const { read, act } = orderHelpers(shop, () => admin)

beforeAll(async () => {
  admin = await shop.admin()
  await admin.post('/api/admin/taxes', { country: 'DE', rate: 19_000 })
  execute(shop.db, 'update shipping_methods set price = 0')
  variantId = addProduct(shop.db, { price: 11_900 }).variantId
})
beforeEach(async () => {
  vies.fault = undefined
  execute(shop.db, 'delete from vat_checks')

  const home = {
    country: 'DE',
    address: 'Teeweg 1',
    vatNumber: 'DE 811569869',
    pricesAbroad: 'same',
  }
  await changeSettings(admin, { ...home, pricesIncludeTax: true, exemptBusinesses: true })
})
afterAll(() => vies.stop())

async function quote(place, vatNumber) {
  const shopper = shop.guest()
  await shopper.add(variantId)
  const { body } = await shopper.post('/api/checkout/quote', { ...place, vatNumber })
  return body
}

async function buy(address, vatNumber) {
  const { body } = await shop.guest().buy(variantId, 1, { address, vatNumber })
  return body
}

test('119.00 including 19% becomes 100.00, and the invoice and the report say why', async () => {
  const order = await buy(PARIS, 'fr 40 303 265 045')
  await act(order, 'pay')
  await act(order, 'refund', { key: 'a', amount: 2500 })

  const { totals, vatProof, documents } = await read(order)
  expect(totals).toMatchObject(EXEMPT)
  expect(vatProof).toMatchObject({ number: FRENCH, requestId: expect.stringMatching(/^WAPI/) })
  expect(vies.questions.at(-1)).toEqual({
    countryCode: 'FR',
    vatNumber: '40303265045',
    requesterMemberStateCode: 'DE',
    requesterNumber: '811569869',
  })

  for (const { url } of documents) {
    const { body } = await admin.get(`/api${url}`)
    expect(JSON.stringify(body)).toMatch(
      /DE 811569869.*FR40303265045.*Exempt intra-Community supply/,
    )
  }
  const { body: report } = await admin.get('/api/admin/reports/tax?from=2000-01-01&to=2999-01-01')
  expect(report).toMatchObject({ untaxed: [], businesses: [{ vatNumber: FRENCH, base: 7500 }] })
})

test.each([
  { when: 'the merchant has not turned it on', settings: { exemptBusinesses: false } },
  { when: 'the shop has no number', settings: { vatNumber: '' } },
  { when: 'the goods stay at home', place: BERLIN },
  { when: 'the number is of the shop’s own state', number: GERMAN },
])(
  'VAT is charged, and VIES is not asked, when $when',
  async ({ settings, place = PARIS, number = FRENCH }) => {
    await changeSettings(admin, settings)
    const asked = vies.questions.length

    expect(await quote(place, number)).toMatchObject({ totals: TAXED, vatStatus: null })
    expect(vies.questions).toHaveLength(asked)
  },
)

test('a pickup pays VAT', async () => {
  const { body: method } = await admin.post('/api/admin/shipping', {
    name: 'Pickup',
    price: 0,
    freeAbove: null,
    countries: [],
    pickup: true,
  })
  const answer = await quote({ ...PARIS, shippingMethodId: method.id }, FRENCH)
  await admin.delete(`/api/admin/shipping/${method.id}`)
  expect(answer).toMatchObject({ totals: TAXED, vatStatus: null })
})

test('Greece is EL, also for a number that is typed without it', async () => {
  expect(await quote({ country: 'GR' }, '094259216')).toMatchObject({ totals: EXEMPT })
  expect(vies.questions.at(-1).countryCode).toBe('EL')
})

test('a number that VIES does not know pays VAT, and the sale goes through', async () => {
  expect(await quote(PARIS, UNREGISTERED)).toMatchObject({ totals: TAXED, vatStatus: 'invalid' })
  expect((await buy(PARIS, UNREGISTERED)).totals).toMatchObject(TAXED)
})

test.each(['unavailable', 'busy', 'broken', 'page'])(
  'a VIES that is %s is unknown, never invalid',
  async fault => {
    vies.fault = fault
    expect(await quote(PARIS, FRENCH)).toMatchObject({ totals: TAXED, vatStatus: 'unknown' })

    vies.fault = undefined
    expect(await quote(PARIS, FRENCH)).toMatchObject({ totals: EXEMPT, vatStatus: 'exempt' })
  },
)

test('a VIES that never answers is asked once, and loses no sale', async () => {
  vies.fault = 'silent'
  const asked = vies.questions.length

  const order = await buy(PARIS, FRENCH)
  expect(order.totals).toMatchObject(TAXED)
  expect(vies.questions).toHaveLength(asked + 1)
  expect(value(shop.db, `select order_id from todos where kind = 'vat_unconfirmed'`)).toBe(order.id)
})

test.each([
  { days: 29, totals: EXEMPT },
  { days: 31, totals: TAXED },
])(
  'while VIES is down, a confirmation of $days days ago gives $totals.total',
  async ({ days, totals }) => {
    await quote(PARIS, FRENCH)
    const then = new Date(Date.now() - days * 86_400_000).toISOString()
    execute(
      shop.db,
      `update vat_checks set asked_at = ?, proof = json_set(proof, '$.checkedAt', ?)`,
      then,
      then,
    )

    vies.fault = 'unavailable'
    expect((await quote(PARIS, FRENCH)).totals).toMatchObject(totals)
  },
)

test('the merchant is told if VIES refuses the shop’s own number', async () => {
  vies.fault = 'wrong requester'
  await quote(PARIS, FRENCH)
  expect(value(shop.db, `select text from todos where kind = 'vies_refused'`)).toBe('DE 811569869')
})

test('a phone order is exempt too', async () => {
  const sale = { items: [{ variantId, quantity: 1 }], address: PARIS, vatNumber: FRENCH }
  const { body: quoted } = await admin.post('/api/admin/quote', sale)
  const order = {
    ...sale,
    manualMethod: 'transfer',
    expectedTotal: quoted.totals.total,
    key: 'phone',
  }
  const { body } = await admin.post('/api/admin/orders', order)
  expect(await read(body)).toMatchObject({ totals: EXEMPT, vatNumber: FRENCH })
})

test('until it is invoiced, an order follows its address and its number', async () => {
  const order = await buy(PARIS, FRENCH)
  async function correct(changes, { total }) {
    await admin.patch(`/api/admin/orders/${order.id}`, { ...changes, expectedTotal: total })
    const { totals, vatProof } = await read(order)
    return { total: totals.total, tax: totals.tax, isExempt: vatProof !== null }
  }

  expect(await correct({ address: BERLIN }, TAXED)).toEqual({ ...TAXED, isExempt: false })
  expect(await correct({ address: PARIS }, EXEMPT)).toEqual({ ...EXEMPT, isExempt: true })
  expect(await correct({ vatNumber: '' }, TAXED)).toEqual({ ...TAXED, isExempt: false })
  expect(await correct({ vatNumber: FRENCH }, EXEMPT)).toEqual({ ...EXEMPT, isExempt: true })
})

test('home VAT can be taken off only outside the EU', async () => {
  await changeSettings(admin, { pricesAbroad: 'net_outside_eu' })
  await admin.post('/api/admin/taxes', { country: 'AT', rate: 20_000 })

  expect((await quote({ country: 'AT' })).totals).toMatchObject({ total: 11_900, tax: 1983 })
  expect((await quote({ country: 'CH' })).totals).toMatchObject(EXEMPT)
})
