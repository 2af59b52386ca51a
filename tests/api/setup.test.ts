import { describe, expect, onTestFinished, test } from 'vitest'
import { PASSWORD, startShop } from '../support/server'
import { changeSettings, productValues } from '../support/staff'

/** A new shop, set up through its link, with a product of 100.00 in a guest's cart. */
async function setUp(answers) {
  const shop = await startShop()
  onTestFinished(shop.stop)

  const token = /token=(\S+)/.exec(shop.output.stdout)[1]
  const owner = shop.guest()
  const account = { name: 'Owner', email: 'owner@example.com', password: PASSWORD }
  await owner.post('/api/setup', { token, shopName: 'Shop', ...account, ...answers })

  const values = productValues({ variant: { price: 10_000 } })
  const { body: product } = await owner.post('/api/admin/products', values)
  const buyer = shop.guest()
  await buyer.add(product.values.variants[0].id)

  async function quote(country) {
    const { body } = await buyer.post('/api/checkout/quote', { country })
    return body
  }

  async function settings() {
    const { body } = await owner.get('/api/admin/settings')
    return body.values
  }

  return { owner, buyer, quote, settings }
}

describe('the setup', () => {
  test('says where the shop ships and for how much, and who it is', async () => {
    const seller = { address: '1-1 Chiyoda, Tokyo', taxNumber: 'T1234567890123' }
    const shipping = { shipsTo: 'home', shippingPrice: 800 }
    const { quote, settings } = await setUp({
      country: 'JP',
      currency: 'JPY',
      ...seller,
      ...shipping,
    })

    expect((await quote('JP')).totals.shipping).toBe(800)
    expect((await quote('US')).data.code).toBe('no_shipping')
    expect(await settings()).toMatchObject(seller)
  })

  test('that says nothing of shipping does not ship for 5 yen', async () => {
    const { quote } = await setUp({ country: 'JP', currency: 'JPY' })
    expect((await quote('US')).totals.shipping).toBe(500)
  })

  test('turns consumer rules on in Norway', async () => {
    const { settings } = await setUp({ country: 'NO', currency: 'NOK' })
    expect((await settings()).consumerRules).toBe(true)
  })
})

test('a German shop charges its home rate in the EU, on shipping too, unless it has entered another', async () => {
  const { owner, buyer, quote } = await setUp({
    country: 'DE',
    currency: 'EUR',
    pricesIncludeTax: false,
  })
  await owner.post('/api/admin/taxes', { country: 'DE', rate: 19_000 })
  await owner.post('/api/admin/taxes', { country: 'AT', rate: 0 })

  const taxes = {}
  for (const country of ['FR', 'AT', 'CH']) taxes[country] = (await quote(country)).totals.tax
  expect(taxes).toEqual({ FR: 1995, AT: 0, CH: 0 })

  const request = await buyer.quote({ address: { country: 'FR' } })
  const { body: order } = await buyer.place(request)
  await owner.post(`/api/admin/orders/${order.id}/pay`)
  const { body: report } = await owner.get('/api/admin/reports/tax?from=2020-01-01&to=2099-12-31')
  expect(report.rows).toMatchObject([{ country: 'DE', amount: 1995 }])
})

test('with no shipping method left, the merchant and the shopper are both told', async () => {
  const { owner, buyer } = await setUp({ currency: 'USD' })
  await owner.patch('/api/admin/checklist', { step: 'shipping', ticked: true })
  await owner.delete('/api/admin/shipping/1')

  const { body: steps } = await owner.get('/api/admin/checklist')
  expect(steps).toContainEqual({ step: 'shipping', done: false, ticked: false, missingPages: [] })
  expect((await owner.page('/admin')).body).toContain('The shop has no shipping method')
  expect((await buyer.page('/checkout')).body).toContain('The shop is not delivering')
})

test('a Swiss account gets a QR code only with its BIC, which may start with a digit', async () => {
  const { owner, buyer } = await setUp({ country: 'CH', currency: 'EUR' })
  await changeSettings(owner, { bankIban: 'CH9300762011623852957' })
  const { body: order } = await buyer.place(await buyer.quote())
  const path = `/api/orders/${order.token}/transfer-code`
  expect((await buyer.get(path)).status).toBe(404)

  await changeSettings(owner, { bankBic: '1AB2CHZZ' })
  expect((await buyer.get(path)).status).toBe(200)
})
