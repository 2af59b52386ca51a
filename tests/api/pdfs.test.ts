import { afterAll, beforeAll, expect, test } from 'vitest'
import { addProduct, useServer } from '../support/db'
import { orderHelpers } from '../support/orders'
import { pagesOf, textOf, unzip } from '../support/pdf'
import { startSmtp } from '../support/smtp'
import { changeSettings } from '../support/staff'

const smtp = await startSmtp()
const shop = useServer(smtp.settings)
let admin
const { place, read, act } = orderHelpers(shop, () => admin)

beforeAll(async () => {
  admin = await shop.admin()
  await admin.post('/api/admin/taxes', { country: 'US', name: 'Sales tax', rate: 8250 })
  await changeSettings(admin, {
    name: 'Kiln & Co',
    address: '1 Kiln Road\nSpringfield',
    invoicePrefix: '2027/"',
  })
})
afterAll(() => smtp.stop())

async function download({ pdfUrl }) {
  const { bytes } = await shop.guest().get(pdfUrl)
  return bytes
}

function textsIn(value) {
  if (typeof value === 'string') return value.split('\n')
  return Object.values(value ?? {}).flatMap(textsIn)
}

test('a PDF says all that its page says, and nothing changes it', async () => {
  const [invoice] = (await place()).documents
  const { body: page } = await admin.get(`/api${invoice.url}`)
  const { headers, bytes } = await shop.guest().get(invoice.pdfUrl)
  const text = await textOf(bytes)

  const { language: _language, headings: _headings, brand: _brand, ...content } = page
  expect(textsIn(content).filter(words => !text.includes(words))).toEqual([])
  expect(headers.get('content-disposition')).toBe('attachment; filename="invoice-2027__1.pdf"')

  await changeSettings(admin, { name: 'Renamed' })
  expect(await textOf(await download(invoice))).toBe(text)
})

test.each([
  'Łukasz Żółć Nguyễn Straße',
  'Γιώργος Παπαδόπουλος',
  'Їжак Щербакова',
  // The font builds these of each other.
  'Ŷ Ǵ Ĵ',
  'Y G J',
  '茶壶 臺灣 龍井',
  '株式会社さくらカタカナ',
  '김민준 도자기',
])('the name %s prints, and can be selected', async name => {
  const [invoice] = (await place({ address: { name } })).documents
  expect(await textOf(await download(invoice))).toContain(name)
})

test('a long order breaks over pages, each with the headings, and loses no line', async () => {
  const shopper = shop.guest()
  const names = Array.from({ length: 70 }, (_, index) => `Item-${index}-end`)
  for (const name of [...names, 'W'.repeat(255)])
    await shopper.add(addProduct(shop.db, { name }).variantId)
  const { body: order } = await shopper.place(await shopper.quote())
  await act(order, 'pay')

  const pages = await pagesOf(await download((await read(order)).documents[0]))
  const text = pages.join()
  expect(pages.length).toBeGreaterThan(2)
  expect(pages.slice(0, -1).filter(page => !page.includes('Qty'))).toEqual([])
  expect(names.filter(name => !text.includes(name))).toEqual([])
  expect(text.match(/W/g)).toHaveLength(255)
  expect(pages.at(-1)).toContain(`${pages.length}/${pages.length}`)
})

test('each mail carries the document that came about with it', async () => {
  const email = 'attached@example.com'
  const order = await place({ email, paid: false })
  const steps = [
    ['pay'],
    ['refund', { key: 'a', amount: 100 }],
    ['refund', { key: 'b', amount: 100 }],
    ['cancel'],
  ]
  for (const [index, [action, body]] of steps.entries()) {
    await smtp.received(email, index + 1)
    await act(order, action, body)
  }

  const mails = await smtp.received(email, 5)
  const names = mails.map(mail => mail.attachments.map(({ filename }) => filename).join())
  expect(names).toEqual([
    '',
    expect.stringMatching(/^invoice-/),
    'credit-note-CN-1.pdf',
    'credit-note-CN-2.pdf',
    'credit-note-CN-3.pdf',
  ])
  expect(mails[1].attachments[0].mimeType).toBe('application/pdf')
  expect(await textOf(mails[2].attachments[0].content)).toContain('Total credited $1.00')
})

test('a period’s archive has a file for each of its documents, and no others', async () => {
  const period = 'from=2000-01-01&to=2999-01-01'
  const { bytes } = await admin.get(`/api/admin/export/documents?${period}`)
  const { body: report } = await admin.get(`/api/admin/reports/tax?${period}`)

  let cents = 0
  for (const file of Object.values(await unzip(bytes))) {
    const [, credited, amount] = /Total( credited)? \$([\d,.]+)/.exec(await textOf(file))
    cents += (credited ? -1 : 1) * Number(amount.replace(/\D/g, ''))
  }
  expect(cents).toBe(report.totals.sales)

  const earlier = await admin.get('/api/admin/export/documents?from=2000-01-01&to=2000-12-31')
  expect(await unzip(earlier.bytes)).toEqual({})
})

test('another order’s link does not open it', async () => {
  const [one, other] = [await place(), await place()]
  const { status } = await shop.guest().get(one.documents[0].pdfUrl.replace(one.token, other.token))
  expect(status).toBe(404)
})
