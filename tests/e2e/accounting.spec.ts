import { resolve } from 'node:path'
import { changeSettings, productValues } from '../support/staff'
import { expectAccessible } from './accessibility'
import { actAs, addToCart, checkOut, expect, fill, press, test, visit } from './fixtures'

const clock = `--import ${JSON.stringify(resolve('tests/release/clock.mjs'))}`
test.use({ settings: { NODE_OPTIONS: clock, TEST_NOW: '2031-11-28T12:00:00Z' } })

async function furnish(admin) {
  await changeSettings(admin, { name: 'Tea Shop', address: '1 Old Street', pricesIncludeTax: true })
  await admin.post('/api/admin/taxes', { country: 'US', name: 'VAT', rate: 19_000 })
  await admin.post('/api/admin/taxes', { country: 'US', name: 'VAT', rate: 7000, taxClass: 'food' })
  await admin.post(
    '/api/admin/products',
    productValues({ name: 'Tea', taxClass: 'food', variant: { price: 1070 } }),
  )
  await admin.post('/api/admin/products', productValues({ name: 'Pot', variant: { price: 5950 } }))
}

async function taxRowsOf(page, month) {
  await page.getByRole('combobox', { name: 'Period' }).click()
  await page.getByRole('option', { name: month, exact: true }).click()
  return page.locator('section', { hasText: 'Tax by place and rate' }).locator('tbody tr')
}

test('a December refund of a November sale leaves its invoice, and its month, as they were', async ({
  page,
  stranger: buyer,
  shop,
}) => {
  const admin = await shop.admin()
  await furnish(admin)
  await actAs(page, shop, admin)

  for (const slug of ['tea', 'tea', 'pot']) await addToCart(buyer, `/products/${slug}`)
  await checkOut(buyer)
  const orderUrl = buyer.url()

  await visit(page, '/admin/orders/1')
  await press(page, 'Mark as paid')
  await page.getByRole('link', { name: 'Invoice INV-1', exact: true }).click()
  await expect(page.getByRole('article')).toContainText(/1 Old Street.*Nov 28, 2031.*\$85\.90/)
  const invoice = await page.getByRole('article').textContent()

  await visit(page, '/admin/settings')
  await fill(page, { 'Address for invoices': '2 New Street' })
  await press(page, 'Save')
  await expect(page.getByText('Saved', { exact: true }).first()).toBeVisible()

  // The page would ask a server that is not there.
  await page.goto('about:blank')
  await shop.kill()
  shop.env.TEST_NOW = '2031-12-03T12:00:00Z'
  await shop.start()

  await visit(page, '/admin/orders/1')
  await press(page, 'Refund')
  const form = page.getByRole('dialog')
  await expect(form.getByRole('status')).toHaveText('$0.00, of which $0.00 is tax')
  await form.getByRole('spinbutton', { name: 'Quantity of Tea' }).press('ArrowUp')
  await expect(form.getByRole('status')).toHaveText('$10.70, of which $0.70 is tax')
  await expectAccessible(page, 'the refund form')
  await press(form, 'Refund')
  await expect(page.getByText('1 refunded')).toBeVisible()

  await visit(buyer, orderUrl)
  await buyer.getByRole('link', { name: 'Invoice INV-1', exact: true }).click()
  await expect(buyer.getByRole('article')).toHaveText(invoice)
  await buyer.goBack()
  await buyer.getByRole('link', { name: 'Credit note CN-1', exact: true }).click()
  await expect(buyer.getByRole('article')).toContainText(
    /2 New Street.*Dec 3, 2031.*Invoice INV-1.*\$10\.70/,
  )

  await visit(page, '/admin/reports')
  await expect(await taxRowsOf(page, '2031-11')).toHaveText([
    /7%\$20\.00\$1\.40/,
    /19%\$50\.00\$9\.50/,
    /No tax\$5\.00/,
  ])
  await expect(await taxRowsOf(page, '2031-12')).toHaveText([/7%-\$10\.00-\$0\.70/])
})
