import { PASSWORD } from '../support/server'
import { hire, picture, productValues } from '../support/staff'
import {
  actAs,
  addToCart,
  checkOut,
  expect,
  fill,
  press,
  test,
  visit,
  watchScripts,
} from './fixtures'

const open = (page, name) =>
  page
    .getByRole('navigation', { name: 'Back office' })
    .getByRole('link', { name, exact: true })
    .click()
const dialog = page => page.getByRole('dialog')

test('a merchant runs a new shop from the setup link to a refund', async ({
  page,
  shop,
  stranger,
}) => {
  test.slow()
  await visit(page, /\/setup\?token=\S+/.exec(shop.output.stdout)[0])
  await fill(page, {
    'Shop name': 'Kiln & Co',
    'Your name': 'The Owner',
    Email: 'owner@example.com',
    Password: PASSWORD,
  })
  await page.getByLabel('Currency').selectOption('EUR')
  await press(page, 'Open my shop')
  await press(page, 'Remove the demo')
  await press(dialog(page), 'Remove the demo')
  await expect(page.getByTestId('sales')).toContainText('Sales€0.00')

  await open(page, 'Users')
  await press(page, 'Add user')
  await fill(dialog(page), { Name: 'The Editor', Email: 'editor@example.com' })
  await press(dialog(page), 'Save')
  await expect(page.getByRole('row', { name: /The Editor/ })).toContainText('Editor')
  const invitation = await page.getByLabel('Password link').inputValue()

  await open(page, 'Products')
  await page.getByRole('link', { name: 'New product' }).click()
  await fill(page, { Name: 'Tall Jug', Description: 'Holds two litres.' })
  await page
    .getByLabel('Add pictures')
    .setInputFiles({ name: 'jug.png', mimeType: 'image/png', buffer: await picture() })
  await page.getByLabel('Alt text of picture 1').fill('A brown jug')
  await fill(page, { 'Price, This product': '40' })
  for (const [index, [name, ...values]] of [
    ['Size', 'Small', 'Large'],
    ['Glaze', 'Ash', 'Rust'],
  ].entries()) {
    await press(page, 'Add option')
    await fill(page, { [`Option ${index + 1}`]: name })
    for (const value of values) {
      await page.getByLabel(`Add a value to option ${index + 1}`).fill(value)
      await page.keyboard.press('Enter')
    }
  }
  await fill(page, { 'Price, Large / Rust': '55,50', 'Stock, Large / Rust': '20' })
  await press(page, 'Save')
  await expect(page.getByRole('heading', { name: 'Tall Jug' })).toBeVisible()

  await visit(stranger, '/')
  await stranger.getByRole('link', { name: /Tall Jug/ }).click()
  await expect(stranger.getByText('Holds two litres.')).toBeVisible()
  await expect(stranger.getByAltText('A brown jug')).toHaveJSProperty('complete', true)
  for (const name of ['Large', 'Rust']) await stranger.getByRole('radio', { name }).check()
  await expect(stranger.getByText('€55.50')).toBeVisible()
  await addToCart(stranger)
  await checkOut(stranger)

  await visit(stranger, invitation.replace('localhost', '127.0.0.1'))
  await fill(stranger, { 'New password': PASSWORD })
  await press(stranger, 'Save and sign in')
  await open(stranger, 'Team todos')
  await stranger
    .getByRole('row', { name: /Ship order #1001/ })
    .getByRole('link')
    .click()
  await press(stranger, 'Mark as paid')
  await press(stranger, 'Mark as shipped')
  await fill(dialog(stranger), { 'Tracking number or link': 'AB123' })
  await press(dialog(stranger), 'Mark as shipped')
  await press(stranger, 'Refund')
  await fill(dialog(stranger), { Amount: '10.50' })
  await press(dialog(stranger), 'Refund')
  await expect(stranger.getByText('Partly refunded')).toBeVisible()
  await open(stranger, 'Team todos')
  await expect(stranger.getByText('Nothing here yet.')).toBeVisible()

  await open(page, 'Dashboard')
  await expect(page.getByTestId('sales')).toContainText('€50.00')
  await expect(page.getByRole('link', { name: /1 × Tall Jug/ })).toBeVisible()
  await open(page, 'Activity')
  await expect(page.locator('tbody tr')).toContainText([
    /The Editor.*refunded.*€10.50/,
    /shipped/,
    /paid/,
    /The Owner.*created.*Tall Jug/,
    /The Editor/,
    /Demo: deleted/,
  ])
})

test('the second of two people editing a product is told, keeps their input, and is asked before leaving', async ({
  page,
  shop,
  expected,
}) => {
  expected.push(/409/)
  const admin = await shop.admin()
  const { id, values } = (await admin.post('/api/admin/products', productValues())).body
  await actAs(page, shop, admin)
  await visit(page, `/admin/products/${id}`)
  await fill(page, { Name: 'Mine' })
  await admin.put(`/api/admin/products/${id}`, { ...values, name: 'Theirs' })
  await press(page, 'Save')
  await expect(page.getByRole('main').getByRole('alert')).toContainText('Someone else saved this')

  const asked = page.waitForEvent('dialog').then(question => question.dismiss())
  await open(page, 'Orders')
  await asked
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Mine')
  await press(page, 'Save mine anyway')
  await expect(page.getByRole('heading', { name: 'Mine' })).toBeVisible()
})

test('a list pages and sorts on the server, acts on a selection, and leaves no page stranded', async ({
  page,
  shop,
}) => {
  await actAs(page, shop, await shop.admin())
  await visit(page, '/admin/products?pageSize=10')
  const requests = []
  page.on(
    'request',
    request =>
      request.url().includes('/api/admin/products?') &&
      requests.push(new URL(request.url()).search),
  )
  await press(page.getByRole('columnheader', { name: 'Name' }), 'Name')
  await expect(page).toHaveURL(/sort=name/)
  await page.getByRole('link', { name: 'Page 5' }).click()
  await expect(page.locator('tbody tr')).toHaveCount(1)
  expect(requests).toEqual(['?pageSize=10&sort=name&page=1', '?pageSize=10&sort=name&page=5'])

  await page.getByLabel('Select all on this page').check()
  await press(page, 'Delete')
  await press(dialog(page), 'Delete')
  await expect(page).toHaveURL(/page=4/)
  await expect(page.getByText('40 in all')).toBeVisible()
})

test('server errors land on their fields, and pickers keep what was picked', async ({
  page,
  shop,
  expected,
}) => {
  expected.push(/409/)
  await actAs(page, shop, await shop.admin())
  await visit(page, '/admin/discounts')
  await press(page, 'New discount')
  await fill(dialog(page), { Code: 'welcome10' })
  await press(dialog(page), 'Save')
  await expect(dialog(page).getByLabel('Code')).toHaveAccessibleDescription(
    'Another discount has this code.',
  )
  await fill(dialog(page), { Code: 'spring' })
  await press(dialog(page), 'Save')
  await expect(page.getByRole('row', { name: /SPRING/ })).toContainText('10%')

  await open(page, 'Team todos')
  await press(page, 'New todo')
  await fill(dialog(page), { Todo: 'New photos' })
  await press(dialog(page), 'Product')
  await page.keyboard.type('everyday')
  await page.getByRole('option', { name: 'Everyday Mug' }).click()
  await press(page, 'Save')
  await expect(page.getByRole('row', { name: /New photos/ }).getByRole('link')).toHaveText(
    'Everyday Mug',
  )
})

test('the palette finds an order, and a viewer is offered nothing that changes it', async ({
  page,
  shop,
}) => {
  const viewer = await hire(shop, await shop.admin(), 'viewer')
  expect((await viewer.page('/admin/products')).body).toMatch(
    /<div hidden[^>]*>.{0,200}href="\/admin\/products\/new"/s,
  )
  await actAs(page, shop, viewer)
  await visit(page, '/admin/products')
  await expect(page.getByRole('link', { name: /New product|Users/ })).toHaveCount(0)
  await press(page, 'Actions for Everyday Mug')
  await expect(page.getByRole('menuitem')).toHaveText(['View in shop'])
  await page.keyboard.press('Escape')

  await page.keyboard.press('Control+k')
  await page.getByPlaceholder('Find products, orders and people').fill('1001')
  await page.getByRole('option', { name: /#1001/ }).click()
  await expect(page.getByRole('heading', { name: 'Order #1001' })).toBeVisible()
  await expect(page.getByRole('button', { name: /Refund|Add note/ })).toHaveCount(0)
})

test("none of the back office's code or texts loads in the storefront", async ({ page }) => {
  const scripts = watchScripts(page)
  for (const path of ['/', '/products', '/products/everyday-mug', '/checkout'])
    await visit(page, path)
  const loaded = await scripts()
  expect(loaded.length).toBeGreaterThan(5)
  expect(loaded.filter(code => /\/api\/admin|Packing slip|ProseMirror/.test(code)).length).toBe(0)
})
