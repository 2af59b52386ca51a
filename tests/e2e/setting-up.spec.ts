import { startSmtp } from '../support/smtp'
import { productValues } from '../support/staff'
import { actAs, expect, fill, press, sharedTest, test, visit } from './fixtures'

test.use({ settings: {} })

test('an admin follows the checklist to a working mail server', async ({
  page,
  shop,
  expected,
}) => {
  expected.push(/status of 400/)
  const smtp = await startSmtp()
  await actAs(page, shop, await shop.admin())

  await visit(page, '/admin')
  await page.getByRole('checkbox', { name: 'Done: Enter your tax rates' }).click()
  await expect(page.getByText('1 of 7')).toBeVisible()
  await page.getByRole('link', { name: 'Connect a mail server' }).click()

  const panel = page.locator('section', { hasText: 'Your mail provider' })
  await panel.getByRole('combobox', { name: 'Encryption' }).click()
  await page.getByRole('option', { name: 'None' }).click()
  const login = { 'User name': 'shop', Password: 'wrong' }
  await fill(panel, { Server: '127.0.0.1', Port: String(smtp.port), ...login })
  await press(panel, 'Try and save')
  await expect(panel.getByRole('alert')).toContainText('refused this user or password')

  await fill(panel, { Password: smtp.password })
  await press(panel, 'Try and save')
  await expect(panel.getByText('Connected')).toBeVisible()
  await expect(panel.getByLabel('Password', { exact: true })).toHaveValue('')
  expect(smtp.to('owner@example.com')).toHaveLength(1)

  await visit(page, '/admin')
  await expect(page.getByText('2 of 7')).toBeVisible()
  smtp.stop()
})

sharedTest('a product with many variants is edited a page at a time', async ({ page, shop }) => {
  const admin = await shop.admin()
  const [variant] = productValues().variants
  const variants = Array.from({ length: 120 }, (_, number) => ({
    ...variant,
    options: [`K${number}`],
  }))
  const form = productValues({ optionNames: ['Kind'], variants })
  const { body: product } = await admin.post('/api/admin/products', form)
  await actAs(page, shop, admin)

  await visit(page, `/admin/products/${product.id}`)
  const prices = page.locator('section', { hasText: 'Prices and stock' })
  await press(prices, 'Page 3')
  await fill(page, { 'Price, K119': 'twelve' })
  await press(prices, 'Page 1')
  await expect(page.getByText('First correct the number for “K119”')).toBeVisible()

  await fill(page, { 'Price, K119': '-12' })
  await press(prices, 'Page 1')
  await press(page, 'Save')
  await expect(page.getByLabel('Price, K119', { exact: true })).toBeFocused()

  await fill(page, { 'Price, K119': '12' })
  await press(page, 'Save')
  await expect(page.getByText('Saved', { exact: true }).first()).toBeVisible()

  const { body: saved } = await admin.get(`/api/admin/products/${product.id}`)
  expect(saved.values.variants.map(({ price }) => price).slice(-2)).toEqual([1000, 1200])
})

test('a tax rate keeps its postal codes through the list and its form', async ({ page, admin }) => {
  const postalCodes = ['10001', '10002', '10003', '902*', '90001...90099']
  await admin.post('/api/admin/taxes', { country: 'US', region: '', rate: 5000, postalCodes })

  await visit(page, '/admin/taxes')
  const row = page.getByRole('row', { name: '10001, 10002, 10003 (+2)' })
  await row.getByRole('button', { name: /^Actions for/ }).click()
  await page.getByRole('menuitem', { name: 'Edit' }).click()
  await fill(page.getByRole('dialog'), { Name: 'City tax' })
  await press(page, 'Save')
  await expect(row).toContainText('City tax')

  const { body } = await admin.get('/api/admin/taxes?q=City')
  expect(body.items).toMatchObject([{ postalCodes }])
})
