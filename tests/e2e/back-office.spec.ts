import { newEmail, PASSWORD } from '../support/server'
import { inviteStaff, picture, productValues } from '../support/staff'
import {
  actAs,
  addToCart,
  checkOut,
  expect,
  fill,
  openInSidebar,
  press,
  sharedTest,
  test,
  visit,
  watchScripts,
} from './fixtures'

const dialog = page => page.getByRole('dialog')

async function visitAsOwner(page, shop, path) {
  const admin = await shop.admin()
  await actAs(page, shop, admin)
  await visit(page, path)
  return admin
}

test('the setup link makes a shop with its own currency, and the demo can go', async ({
  page,
  shop,
}) => {
  await visit(page, /\/setup\?token=\S+/.exec(shop.output.stdout)[0])
  await fill(page, {
    'Shop name': 'Kiln & Co',
    'Your name': 'The Owner',
    Email: 'owner@example.com',
    Password: PASSWORD,
  })
  await page.getByLabel('Currency').selectOption('EUR')
  await fill(page, { 'Price of shipping (EUR)': '4.90' })
  await press(page, 'Open my shop')
  await press(page, 'Remove the demo')
  await press(dialog(page), 'Remove the demo')
  await expect(page.getByTestId('sales')).toContainText('Sales€0.00')

  await openInSidebar(page, 'Activity')
  await expect(page.locator('tbody tr').first()).toContainText(/The Owner.*Demo: deleted/)
})

test.describe('a new shop that sells in euros', () => {
  test.use({ settings: {} })

  async function openShop(shop) {
    const owner = shop.guest()
    const token = /\/setup\?token=(\S+)/.exec(shop.output.stdout)[1]
    const account = { name: 'The Owner', email: 'owner@example.com', password: PASSWORD }
    await owner.post('/api/setup', { ...account, token, shopName: 'Kiln & Co', currency: 'EUR' })
    return owner
  }

  async function addOption(page, number, name, values) {
    await press(page, 'Add option')
    await fill(page, { [`Option ${number}`]: name })
    for (const value of values) {
      await page.getByLabel(`Add a value to option ${number}`).fill(value)
      await page.keyboard.press('Enter')
    }
  }

  /** An order of 55.50 and 5.00 of shipping. */
  async function sellTallJug(shop, owner) {
    const values = productValues({ name: 'Tall Jug', variant: { price: 5550, stock: 20 } })
    const { body: product } = await owner.post('/api/admin/products', values)
    const { body: order } = await shop.guest().buy(product.values.variants[0].id)
    return order
  }

  test('an invited editor chooses a password and is in', async ({ page, shop, stranger }) => {
    await actAs(page, shop, await openShop(shop))
    await visit(page, '/admin/users')
    await press(page, 'Add user')
    await fill(dialog(page), { Name: 'The Editor', Email: 'editor@example.com' })
    await press(dialog(page), 'Save')
    await expect(page.getByRole('row', { name: /The Editor/ })).toContainText('Editor')

    const invitation = await page.getByLabel('Password link').inputValue()
    await visit(stranger, invitation.replace('localhost', '127.0.0.1'))
    await fill(stranger, { 'New password': PASSWORD })
    await press(stranger, 'Save and sign in')
    await expect(stranger.getByRole('heading', { name: 'Dashboard' })).toBeVisible()
  })

  test('a product made in the form, with a picture and options, can be bought', async ({
    page,
    shop,
    stranger,
  }) => {
    await actAs(page, shop, await openShop(shop))
    await visit(page, '/admin/products')
    await page.getByRole('link', { name: 'New product' }).click()
    await fill(page, { Name: 'Tall Jug', Description: 'Holds two litres.' })
    const file = { name: 'jug.png', mimeType: 'image/png', buffer: await picture() }
    await page.getByLabel('Add pictures').setInputFiles(file)
    await page.getByLabel('Alt text of picture 1').fill('A brown jug')
    await fill(page, { 'Price, This product': '40' })
    await addOption(page, 1, 'Size', ['Small', 'Large'])
    await addOption(page, 2, 'Glaze', ['Ash', 'Rust'])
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
  })

  test('an editor takes an order from its todo to a refund', async ({ page, shop }) => {
    const owner = await openShop(shop)
    await sellTallJug(shop, owner)
    await actAs(page, shop, await inviteStaff(shop, owner, 'editor'))
    await visit(page, '/admin/todos')
    const ordersLink = page.getByRole('link', { name: 'Orders', exact: true }).first()

    await page
      .getByRole('row', { name: /Ship order #1001/ })
      .getByRole('link')
      .click()
    await press(page, 'Mark as paid')
    await expect(ordersLink).toHaveText('Orders1')
    await press(page, 'Mark as shipped')
    await fill(dialog(page), { 'Tracking number or link': 'AB123' })
    await press(dialog(page), 'Mark as shipped')
    await press(page, 'Refund')
    await dialog(page).getByRole('radio', { name: 'Amount' }).click()
    await dialog(page).getByRole('textbox', { name: 'Amount' }).fill('10.50')
    await press(dialog(page), 'Refund')
    await expect(page.getByText('Partly refunded')).toBeVisible()
    await expect(ordersLink).toHaveText('Orders')

    await openInSidebar(page, 'Team todos')
    await expect(page.getByText('Nothing here yet.')).toBeVisible()
  })

  test('the dashboard and the activity log show what staff did', async ({ page, shop }) => {
    const owner = await openShop(shop)
    const editor = await inviteStaff(shop, owner, 'editor')
    const order = await sellTallJug(shop, owner)
    await editor.post(`/api/admin/orders/${order.id}/pay`)
    await editor.post(`/api/admin/orders/${order.id}/ship`, {})
    await editor.post(`/api/admin/orders/${order.id}/refund`, { amount: 1050, key: 'one' })

    await actAs(page, shop, owner)
    await visit(page, '/admin')
    await expect(page.getByTestId('sales')).toContainText('€50.00')
    await expect(page.getByRole('link', { name: /1 × Tall Jug/ })).toBeVisible()

    await openInSidebar(page, 'Activity')
    await expect(page.locator('tbody tr')).toContainText([
      /Test editor.*refunded.*€10.50/,
      /shipped/,
      /paid/,
      /The Owner.*created.*Tall Jug/,
      /Test editor/,
    ])
  })
})

test('a list pages and sorts on the server', async ({ page, shop }) => {
  await visitAsOwner(page, shop, '/admin/products?pageSize=10')
  const searches = []
  page.on('request', request => {
    if (request.url().includes('/api/admin/products?')) searches.push(new URL(request.url()).search)
  })

  await press(page.getByRole('columnheader', { name: 'Name' }), 'Name')
  await expect(page).toHaveURL(/sort=name/)
  await page.getByRole('link', { name: 'Page 5' }).click()

  await expect(page.locator('tbody tr')).toHaveCount(1)
  expect(searches).toEqual(['?pageSize=10&sort=name&page=1', '?pageSize=10&sort=name&page=5'])
})

test('deleting a selection leaves no page stranded', async ({ page, shop }) => {
  await visitAsOwner(page, shop, '/admin/products?pageSize=10&page=5')
  await page.getByLabel('Select all on this page').check()
  await press(page, 'Delete')
  await press(dialog(page), 'Delete')

  await expect(page).toHaveURL(/page=4/)
  await expect(page.getByText('40 in all')).toBeVisible()
})

test("a list's tabs and selects filter through the URL", async ({ page, shop }) => {
  await visitAsOwner(page, shop, '/admin/products')
  await page.getByRole('link', { name: 'Archived' }).click()
  await page.getByRole('combobox', { name: 'Any stock' }).click()
  await page.getByRole('option', { name: 'Sold out' }).click()
  await expect(page).toHaveURL('/admin/products?status=archived&stock=out')

  await page.getByRole('link', { name: 'Show everything' }).click()
  await expect(page.getByText('41 in all')).toBeVisible()
})

test("a server's error lands on its field", async ({ page, shop, expected }) => {
  expected.push(/409/)
  await visitAsOwner(page, shop, '/admin/discounts')
  await press(page, 'New discount')
  await fill(dialog(page), { Code: 'welcome10' })
  await press(dialog(page), 'Save')
  await expect(dialog(page).getByLabel('Code')).toHaveAccessibleDescription(
    'Another discount has this code.',
  )

  await fill(dialog(page), { Code: 'spring' })
  await press(dialog(page), 'Save')
  await expect(page.getByRole('row', { name: /SPRING/ })).toContainText('10%')
})

sharedTest('a picker keeps what was picked', async ({ page, shop }) => {
  await visitAsOwner(page, shop, '/admin/todos')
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

sharedTest(
  'a tag may hold a comma, and one that is still being typed is saved too',
  async ({ page, shop }) => {
    const admin = await shop.admin()
    const { body: product } = await admin.post('/api/admin/products', productValues())
    await actAs(page, shop, admin)
    await visit(page, `/admin/products/${product.id}`)
    await page.getByLabel('Add a tag').pressSequentially('red, glazed\nlast')
    await press(page, 'Save')
    await expect(page.getByText('Saved', { exact: true })).toBeVisible()

    const { body } = await admin.get(`/api/admin/products/${product.id}`)
    expect(body.values.tags).toEqual(['red, glazed', 'last'])
  },
)

sharedTest('a viewer is offered nothing that changes a product', async ({ page, shop }) => {
  const viewer = await inviteStaff(shop, await shop.admin(), 'viewer', newEmail())
  const { body: html } = await viewer.page('/admin/products')
  expect(html).toMatch(/<div hidden[^>]*>.{0,200}href="\/admin\/products\/new"/s)

  await actAs(page, shop, viewer)
  await visit(page, '/admin/products')
  await expect(page.getByRole('link', { name: /New product|Users/ })).toHaveCount(0)
  await press(page, 'Actions for Everyday Mug')
  await expect(page.getByRole('menuitem')).toHaveText(['View in shop'])
})

sharedTest('the search finds an order, which a viewer cannot change', async ({ page, shop }) => {
  await actAs(page, shop, await inviteStaff(shop, await shop.admin(), 'viewer', newEmail()))
  await visit(page, '/admin/products')
  await page.keyboard.press('Control+k')
  await page.getByPlaceholder('Find products, orders and people').fill('1001')
  await page.getByRole('option', { name: /#1001/ }).click()

  await expect(page.getByRole('heading', { name: 'Order #1001' })).toBeVisible()
  await expect(page.getByRole('button', { name: /Refund|Add note/ })).toHaveCount(0)
})

sharedTest('Enter opens the first result of the search', async ({ page, shop }) => {
  await visitAsOwner(page, shop, '/admin')
  await page.keyboard.press('Control+k')
  await page.getByPlaceholder('Find products, orders and people').pressSequentially('moon')
  await expect(page.getByRole('option', { name: 'Moon Vase' })).toBeVisible()

  await page.keyboard.press('Enter')
  await expect(page.getByRole('heading', { name: 'Moon Vase' })).toBeVisible()
})

sharedTest("on a phone, a row's menu is in view", async ({ page, shop }) => {
  await page.setViewportSize({ width: 360, height: 740 })
  await visitAsOwner(page, shop, '/admin/orders')
  await expect(page.getByRole('button', { name: /Actions for/ }).first()).toBeInViewport({
    ratio: 1,
  })
})

sharedTest(
  "the chart is in the server's page, and hydrates only when it is seen",
  async ({ page, shop }) => {
    await page.setViewportSize({ width: 360, height: 300 })
    await visitAsOwner(page, shop, '/admin')
    await page.waitForLoadState('networkidle')
    const chart = page.getByRole('figure').getByRole('img')
    const caption = page.locator('figcaption')
    const lastDay = await caption.textContent()

    async function captionAfterArrowKey() {
      await chart.dispatchEvent('keydown', { key: 'ArrowLeft' })
      return caption.textContent()
    }

    expect(await captionAfterArrowKey()).toBe(lastDay)
    await chart.scrollIntoViewIfNeeded()
    await expect.poll(captionAfterArrowKey).not.toBe(lastDay)
  },
)

sharedTest("none of the back office's code or texts loads in the storefront", async ({ page }) => {
  const scripts = watchScripts(page)
  for (const path of ['/', '/products', '/products/everyday-mug', '/checkout'])
    await visit(page, path)

  const loaded = await scripts()
  expect(loaded.length).toBeGreaterThan(5)
  expect(loaded.filter(code => /\/api\/admin|Packing slip|ProseMirror/.test(code))).toHaveLength(0)
})
