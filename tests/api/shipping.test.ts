import { beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import { addProduct, execute, useServer } from '../support/db'
import { changeSettings } from '../support/staff'
import { refusal } from '../support/visitor'

const shop = useServer()
let admin, kilo, voucher

beforeAll(async () => {
  admin = await shop.admin()
  kilo = addProduct(shop.db, { variants: [{ weight: 1000 }] }).variantId
  voucher = addProduct(shop.db, { needsShipping: false, variants: [{ weight: 9000 }] }).variantId
})

beforeEach(() => {
  execute(shop.db, 'delete from shipping_methods')
})

function addMethod(method) {
  const defaults = { name: 'Parcel', countries: [], price: 500, freeAbove: null }
  return admin.post('/api/admin/shipping', { ...defaults, ...method })
}

async function quote({ units = 1, code, ...place } = {}) {
  const shopper = shop.guest()
  await shopper.add(kilo, units)
  await shopper.add(voucher)
  if (code) await shopper.put('/api/cart/discount', { code })
  return shopper.post('/api/checkout/quote', { country: 'US', ...place })
}

function pricesOf({ body }) {
  return Object.fromEntries(body.shippingMethods.map(({ name, price }) => [name, price]))
}

test('methods go by the weight of what is shipped, with both ends included', async () => {
  await addMethod({ name: 'Small', maxWeight: 2000 })
  await addMethod({ name: 'Large', minWeight: 2000, maxWeight: 3000, price: 900 })

  expect(pricesOf(await quote({ units: 1 }))).toEqual({ Small: 500 })
  expect(pricesOf(await quote({ units: 2 }))).toEqual({ Small: 500, Large: 900 })
  expect(pricesOf(await quote({ units: 3 }))).toEqual({ Large: 900 })
  expect(refusal(await quote({ units: 4 }))).toBe('400 no_shipping_for_weight')
})

test('in a shop that weighs in ounces, eight times 2 oz are up to 16 oz', async () => {
  await changeSettings(admin, { weightUnit: 'oz' })
  onTestFinished(() => changeSettings(admin, { weightUnit: 'g' }))
  await addMethod({ minWeight: 454, maxWeight: 454 })

  const { variantId } = addProduct(shop.db, { variants: [{ weight: 57 }] })
  expect((await shop.guest().buy(variantId, 8)).status).toBe(200)
})

test('a method with regions goes only to those, however they are spelled', async () => {
  await addMethod({ name: 'Air', countries: ['US', 'CA'], regions: ['US-AK', 'US-HI'] })

  expect(pricesOf(await quote({ region: 'alaska' }))).toEqual({ Air: 500 })
  expect(pricesOf(await quote({ country: 'CA' }))).toEqual({ Air: 500 })
  expect(refusal(await quote({ region: 'NY' }))).toBe('400 no_shipping_to_region')
})

test('crossed weights and unknown regions are refused', async () => {
  expect(refusal(await addMethod({ minWeight: 2, maxWeight: 1 }))).toBe('400 weights_crossed')
  expect(refusal(await addMethod({ regions: ['US-XX'] }))).toBe('400 region_not_listed')
})

test('a save that leaves the new fields out keeps them', async () => {
  const fields = {
    regions: ['US-AK'],
    minWeight: 1,
    maxWeight: 2,
    deliveryTime: 'Soon',
    pickup: true,
  }
  const { body } = await addMethod(fields)
  const olderForm = { name: 'Renamed', countries: [], price: 1, freeAbove: null }
  await admin.put(`/api/admin/shipping/${body.id}`, olderForm)

  const { body: list } = await admin.get('/api/admin/shipping')
  expect(list.items).toMatchObject([{ ...fields, name: 'Renamed' }])
})

test('a cart with nothing to ship is ordered without a method, from anywhere', async () => {
  await addMethod({ countries: ['DE'] })
  const { body } = await shop.guest().buy(voucher)
  expect(body.totals).toMatchObject({ shipping: 0, total: 1000 })
})

test('a cart with something to ship is not ordered without a method', async () => {
  await addMethod({ price: 0 })
  const answer = await shop.guest().buy(kilo, 1, { shippingMethodId: null })
  expect(refusal(answer)).toBe('400 shipping_method_unknown')
})

test.each([
  { code: 'CHEAPEST', coversAnyMethod: undefined, express: 1000 },
  { code: 'ANY', coversAnyMethod: true, express: 0 },
])('with the free-shipping code $code, express costs $express', async ({ express, ...fields }) => {
  const limits = { minimum: null, startsOn: null, endsOn: null, maxUses: null }
  await admin.post('/api/admin/discounts', { kind: 'shipping', value: 0, ...limits, ...fields })
  await addMethod({ name: 'Pickup', price: 0, pickup: true })
  await addMethod({ name: 'Standard' })
  await addMethod({ name: 'Express', price: 1500 })

  const prices = pricesOf(await quote({ code: fields.code }))
  expect(prices).toEqual({ Pickup: 0, Standard: 0, Express: express })
})

test('a pickup is taxed at the shop, which is asked to say where it is', async () => {
  await admin.post('/api/admin/taxes', { country: 'US', region: 'NY', rate: 4000 })
  const { body: pickup } = await addMethod({ pickup: true })
  const { body: parcel } = await addMethod({})

  const warns = async () => (await admin.get('/api/admin/dashboard')).body.lacksPlaceForPickup
  await changeSettings(admin, { country: 'US' })
  expect(await warns()).toBe(true)
  const { body: withoutPlace } = await quote({ region: 'NJ' })
  expect(withoutPlace.shippingMethods.map(method => method.id)).toEqual([parcel.id])

  await changeSettings(admin, { region: 'NY' })
  expect(await warns()).toBe(false)

  const pickedUp = await quote({ region: 'NJ', shippingMethodId: pickup.id })
  const delivered = await quote({ region: 'NJ', shippingMethodId: parcel.id })
  expect({ pickedUp: pickedUp.body.totals.tax, delivered: delivered.body.totals.tax }).toEqual({
    pickedUp: 80,
    delivered: 0,
  })
})
