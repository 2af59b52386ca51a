import jsQR from 'jsqr'
import sharp from 'sharp'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { addProduct, rows, useServer } from '../support/db'
import { startSmtp } from '../support/smtp'
import { changeSettings, productValues } from '../support/staff'
import { refusal } from '../support/visitor'

const MUNICH = { country: 'DE', city: 'München', postalCode: '80331' }
const GERMAN = { 'accept-language': 'de-DE' }
const IBAN = 'DE89 3704 0044 0532 0130 00'

let smtp, admin, tea
const shop = useServer(async () => {
  smtp = await startSmtp()
  return smtp.settings
})
afterAll(() => smtp.stop())

beforeAll(async () => {
  admin = await shop.admin()
  const settings = { name: 'Teeladen', currency: 'EUR', country: 'DE', pricesIncludeTax: true }
  await changeSettings(admin, { ...settings, consumerRules: true, bankIban: IBAN.toLowerCase() })
  await admin.post('/api/admin/taxes', { country: 'DE', name: 'MwSt.', rate: 7000 })
  tea = addProduct(shop.db, { price: 1070 }).variantId
})

async function buyTea(email, order = {}) {
  const shopper = shop.guest()
  await shopper.add(tea)
  const body = await shopper.quote({ email, address: MUNICH, ...order })
  return shopper.post('/api/orders', body, { 'idempotency-key': 'key', ...GERMAN })
}

function mailTo(address, subject) {
  const find = () => smtp.to(address).find(mail => mail.subject.includes(subject))
  return vi.waitUntil(find, { timeout: 10_000 })
}

test('the confirmation has each rate, the bank account, the details and the way to withdraw', async () => {
  const billingAddress = { ...MUNICH, name: 'Buchhaltung', company: 'Muster AG', line1: 'Weg 2' }
  const details = { billingAddress, vatNumber: 'de 136 695 976', note: '<b>Klingeln</b>' }
  const { body: order } = await buyTea('mail@example.com', details)

  const { text, html } = await mailTo('mail@example.com', 'Bestellung')
  const parts = [/inkl. MwSt. 7\s%.*0,70\s€/, IBAN, '80331 München', 'Muster AG', 'DE136695976']
  for (const part of parts) expect(text).toMatch(part)
  expect(text).toContain(
    `Vertrag widerrufen\nhttp://localhost:${shop.env.PORT}/withdraw?order=${order.number}`,
  )
  expect(html).toContain('&lt;b&gt;Klingeln')
})

test('a VAT number with a wrong check digit is refused', async () => {
  const answer = await buyTea('vat@example.com', { vatNumber: 'DE136695977' })
  expect(refusal(answer)).toBe('400 vat_number_invalid')
})

describe('a transfer in euros', () => {
  test('has a QR code that fills it in, until it is paid', async () => {
    const { body: order } = await buyTea('qr@example.com')
    const path = `/api/orders/${order.token}/transfer-code`

    const { bytes } = await shop.guest().get(path)
    const pixels = await sharp(bytes).resize(400).ensureAlpha().raw().toBuffer()
    const { data } = jsQR(new Uint8ClampedArray(pixels), 400, 400)
    expect(data).toBe(
      `BCD\n002\n1\nSCT\n\nTeeladen\nDE89370400440532013000\nEUR15.70\n\n\n${order.number}`,
    )

    await admin.post(`/api/admin/orders/${order.id}/pay`, {})
    expect((await shop.guest().get(path)).status).toBe(404)
  })

  test('cannot go to an IBAN with a slip in it', async () => {
    const { body } = await changeSettings(admin, { bankIban: IBAN.replace('89', '98') })
    expect(Object.keys(body.data.fields)).toEqual(['bankIban'])
  })
})

describe('withdrawal', () => {
  function withdraw(email, order) {
    return shop.guest().post('/api/withdrawals', { name: 'Test Shopper', email, order }, GERMAN)
  }

  async function historyOf({ id }) {
    const { body } = await admin.get(`/api/admin/orders/${id}`)
    return body.history.map(event => event.kind)
  }

  test('gets a receipt with its time and a todo, and refunds nothing', async () => {
    const { body: order } = await buyTea('back@example.com')
    await withdraw('back@example.com', `Nr. #${order.number}`)

    const { text } = await mailTo('back@example.com', 'Widerruf')
    expect(text).toMatch(/am \d\d\.\d\d\.\d{4}, \d\d:\d\d \(UTC\)/)
    expect(text).toContain(`widerrufe den Vertrag über diese Bestellung: Nr. #${order.number}`)
    expect((await historyOf(order)).sort()).toEqual(['placed', 'withdrawn'])
    const todos = rows(shop.db, `select order_id from todos where kind = 'withdrawal'`)
    expect(todos).toEqual([{ order_id: order.id }])
    expect((await admin.get(`/api/admin/orders?q=${order.number}`)).body.items).toMatchObject([
      { withdrawn: true },
    ])
  })

  test('is taken without such an order, and leaves somebody else’s alone', async () => {
    const { body: order } = await buyTea('owner-of-order@example.com')

    const ofOther = await withdraw('other@example.com', String(order.number))
    const ofNone = await withdraw('none@example.com', 'the green tea')
    expect([ofOther.status, ofNone.status]).toEqual([200, 200])
    expect(await historyOf(order)).toEqual(['placed'])
    expect((await mailTo('none@example.com', 'Widerruf')).text).toContain('the green tea')
  })
})

describe('a product', () => {
  const variant = {
    price: 1070,
    weight: 280,
    barcode: '4006381333931',
    measure: { amount: 250_000, unit: 'g' },
  }
  const fields = {
    taxClass: 'food',
    needsShipping: false,
    manufacturer: 'Tee & <Co>',
    warnings: 'Heiß!',
  }

  async function create(name) {
    const { body } = await admin.post(
      '/api/admin/products',
      productValues({ name, ...fields, variant }),
    )
    return body
  }

  test('shows its unit price, manufacturer and warnings', async () => {
    await create('Sencha')
    const { body: page } = await shop.guest().page('/products/sencha', GERMAN)
    const { body: list } = await shop.guest().page('/products?q=4006381333931', GERMAN)

    for (const part of [/42,80\s€\/kg/, 'Tee &amp; &lt;Co&gt;', 'Heiß!']) expect(page).toMatch(part)
    expect(list).toMatch(/42,80\s€\/kg/)
  })

  test('keeps these in a save that leaves them out, and its former price', async () => {
    const { id, values } = await create('Assam')
    const variantId = values.variants[0].id
    const olderForm = productValues({ name: 'Assam', variant: { id: variantId, price: 900 } })
    const { body } = await admin.put(`/api/admin/products/${id}`, olderForm)

    expect(body.values).toMatchObject({ ...fields, variants: [{ ...variant, price: 900 }] })
    const history = rows(shop.db, 'select price from price_history where variant_id = ?', variantId)
    expect(history).toEqual([{ price: 1070 }])
  })
})

test.each([
  ['de-DE', /10,70\s€/],
  ['de-AT', /€\s10,70/],
  ['en-US', /€10\.70/],
])('a browser set to %s reads prices in its own form, cached or not', async (tag, price) => {
  const { body } = await shop.guest().page('/products/plain-mug', { 'accept-language': tag })
  expect(body).toMatch(price)
})
