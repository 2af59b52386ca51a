import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { addProduct, rows, useServer, value } from '../support/db'
import { startSmtp } from '../support/smtp'
import { changeSettings } from '../support/staff'
import { refusal } from '../support/visitor'

const smtp = await startSmtp()
const shop = useServer(smtp.settings)
let admin

beforeAll(async () => {
  admin = await shop.admin()
})
beforeEach(async () => {
  for (const { id } of rows(shop.db, 'select id from pages'))
    await admin.delete(`/api/admin/pages/${id}`)
})
afterAll(() => smtp.stop())

function addPage(kind, title, bodyHtml = '<p>Text</p>') {
  return admin.post('/api/admin/pages', { kind, title, bodyHtml })
}

async function missingPages() {
  const { body } = await admin.get('/api/admin/checklist')
  return body.find(({ step }) => step === 'terms').missingPages
}

test('the checklist names the kinds that a shop in its country lacks', async () => {
  await addPage('terms', 'AGB')
  await addPage('privacy', 'Empty', '')
  await changeSettings(admin, { country: 'US' })
  expect(await missingPages()).toEqual(['privacy'])

  await changeSettings(admin, { country: 'DE' })
  expect(await missingPages()).toEqual(['privacy', 'imprint', 'withdrawal', 'shipping'])
})

test('a kind has one page, which keeps it through a save that leaves it out', async () => {
  const { body: page } = await addPage('terms', 'Terms')
  await admin.put(`/api/admin/pages/${page.id}`, { title: 'Terms', bodyHtml: '<p>New</p>' })
  expect(refusal(await addPage('terms', 'More terms'))).toBe('409 page_kind_taken')
})

test('a footer of one’s own still leads to the legal pages, each once', async () => {
  await addPage('imprint', 'Impressum')
  await addPage('terms', 'Geschäftsbedingungen')
  await addPage(null, 'About')
  const slug = value(shop.db, `select slug from pages where kind = 'terms'`)
  const footerMenu = [{ label: 'AGB', link: `/pages/${encodeURIComponent(slug)}`, children: [] }]
  await admin.put('/api/admin/storefront', { footerMenu })

  const { body } = await shop.guest().get('/api/visit')
  expect(body.shop.menus.footer.map(item => item.label)).toEqual(['AGB', 'Impressum'])
})

test('the confirmation carries the terms and the withdrawal notice as they stood at the order', async () => {
  const html =
    '<h2>One</h2><ul><li><p>Pay &amp; smile</p></li></ul><p>See <a href="https://example.com/a">this</a></p>'
  const { body: terms } = await addPage('terms', 'Our terms', html)
  const { body: notice } = await addPage('withdrawal', 'Withdrawing', '<p>Fourteen days.</p>')
  await addPage('privacy', 'Privacy', '<p>No cookies.</p>')
  const { body: order } = await shop.guest().buy(addProduct(shop.db).variantId)

  await admin.put(`/api/admin/pages/${terms.id}`, {
    title: 'Our terms',
    bodyHtml: '<p>Changed.</p>',
  })
  await admin.delete(`/api/admin/pages/${notice.id}`)
  // A corrected address is sent the confirmation again, after the pages have changed.
  await admin.patch(`/api/admin/orders/${order.id}`, { email: 'later@example.com' })

  const [mail] = await smtp.received('later@example.com', 1)
  expect(mail.text).toContain(
    'Our terms\n\nOne\n\n• Pay & smile\n\nSee this (https://example.com/a)\n\nWithdrawing\n\nFourteen days.',
  )
  expect(mail.html).toContain('Pay &amp; smile')
  expect(mail.text).not.toMatch(/Changed|No cookies/)
})
