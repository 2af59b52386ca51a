import { newEmail } from '../support/server'
import { inviteStaff, productValues } from '../support/staff'
import {
  actAs,
  addToCart,
  expect,
  fill,
  loseNextAnswer,
  openInSidebar,
  press,
  reachPayment,
  sharedTest,
  test,
  visit,
} from './fixtures'

test.use({ settings: {} })
test.beforeEach(({ expected }) => expected.push(/ERR_FAILED|409|422/))

const UNREACHABLE = 'cannot be reached'
const GOT_THROUGH = 'An earlier try got through'

async function addJug(admin) {
  const { body } = await admin.post('/api/admin/products', productValues())
  return { id: body.id, variantId: body.values.variants[0].id }
}

async function sellJug(shop, admin, variantId) {
  const { body: order } = await shop.guest().buy(variantId)
  await admin.post(`/api/admin/orders/${order.id}/pay`)
  return order
}

async function countOf(admin, path) {
  const { body } = await admin.get(path)
  return body.total
}

test('a new product that is saved again exists once', async ({ page, admin }) => {
  await visit(page, '/admin/products/new')
  await fill(page, { Name: 'Jug' })
  await loseNextAnswer(page, '**/api/admin/products')
  await press(page, 'Save')
  await expect(page.getByText(UNREACHABLE)).toBeVisible()

  await press(page, 'Save')
  await expect(page).toHaveURL('/admin/products/1')
  expect(await countOf(admin, '/api/admin/products')).toBe(1)
})

sharedTest(
  'stock that is edited from 10 to 15, and then to 16, ends at 16',
  async ({ page, admin }) => {
    const { id } = await addJug(admin)
    const stock = page.getByLabel(/^Stock/).first()
    await visit(page, `/admin/products/${id}`)
    await stock.fill('15')
    await loseNextAnswer(page, `**/api/admin/products/${id}`)
    await press(page, 'Save')
    await expect(page.getByText(UNREACHABLE)).toBeVisible()

    await stock.fill('16')
    await press(page, 'Save')
    await expect(page.getByText(GOT_THROUGH)).toBeVisible()
    await press(page, 'Save')
    await expect(page.getByText('Unsaved changes')).toBeHidden()

    const { body: product } = await admin.get(`/api/admin/products/${id}`)
    expect(product.values.variants[0].stock).toBe(16)
  },
)

sharedTest(
  'a refund that is changed from 2.00 to 7.00 says what was refunded',
  async ({ page, shop, admin }) => {
    const { variantId } = await addJug(admin)
    const order = await sellJug(shop, admin, variantId)
    const dialog = page.getByRole('dialog')
    const amount = dialog.getByRole('textbox', { name: 'Amount' })
    await visit(page, `/admin/orders/${order.id}`)
    await press(page, 'Refund')
    await dialog.getByRole('radio', { name: 'Amount' }).click()
    await amount.fill('2.00')
    await loseNextAnswer(page, '**/refund')
    await press(dialog, 'Refund')
    await expect(dialog).toContainText(UNREACHABLE)

    await amount.fill('7.00')
    await press(dialog, 'Refund')
    await expect(dialog).toContainText(GOT_THROUGH)
    await expect(page.getByText('Partly refunded')).toBeVisible()

    const { body: saved } = await admin.get(`/api/admin/orders/${order.id}`)
    expect(saved.refunded).toBe(200)
  },
)

test('a phone order that is edited after its answer was lost leads to the first', async ({
  page,
  admin,
}) => {
  await addJug(admin)
  await visit(page, '/admin/orders/new')
  await press(page, 'Add a product')
  await page.getByRole('option', { name: /^Jug/ }).click()
  await page.keyboard.press('Escape')
  await page.getByText('Hand over now').click()
  await expect(page.getByTestId('total')).toHaveText('$10.00')
  await loseNextAnswer(page, '**/api/admin/orders')
  await press(page, 'Create the order')
  await expect(page.getByText(UNREACHABLE)).toBeVisible()

  await fill(page, { 'Quantity of Jug': '2' })
  await press(page, 'Create the order')
  await expect(page.getByText(GOT_THROUGH)).toBeVisible()
  const saved = page.getByRole('link', { name: 'Open what was saved' })
  await expect(saved).toHaveAttribute('href', '/admin/orders/1')
  expect(await countOf(admin, '/api/admin/orders')).toBe(1)
})

test('bulk shipping that is sent again still knows what it shipped', async ({
  page,
  shop,
  admin,
}) => {
  const { variantId } = await addJug(admin)
  await sellJug(shop, admin, variantId)
  await sellJug(shop, admin, variantId)
  await visit(page, '/admin/orders?view=to-ship')
  await page.getByLabel('Select all on this page').click()
  await press(page, 'Pack and ship')
  await loseNextAnswer(page, '**/api/admin/shipments')
  await press(page, 'Mark 2 as shipped')
  await expect(page.getByText(UNREACHABLE)).toBeVisible()

  await press(page, 'Mark 2 as shipped')
  await press(page, 'Undo them all')
  await expect(page.getByRole('button', { name: 'Mark 2 as shipped' })).toBeVisible()
})

test('the checkout finds the order that it placed, also after a reload', async ({ page, shop }) => {
  const admin = await shop.admin()
  await addJug(admin)
  await addToCart(page, '/products/jug')
  await page.getByRole('link', { name: 'Checkout' }).click()
  await reachPayment(page)
  await loseNextAnswer(page, '**/api/orders')
  await press(page, 'Buy now')
  await expect(page.getByText(UNREACHABLE)).toBeVisible()

  await page.reload()
  await expect(page.getByText('Thank you for your order')).toBeVisible()
  expect(await countOf(admin, '/api/admin/orders')).toBe(1)
})

sharedTest('a changed role reaches a page that is open', async ({ page, shop }) => {
  const admin = await shop.admin()
  const editor = await inviteStaff(shop, admin, 'editor', newEmail())
  await actAs(page, shop, editor)
  await visit(page, '/admin/orders')
  await expect(page.getByRole('link', { name: 'Discounts' })).toBeVisible()

  await admin.patch(`/api/admin/users/${editor.user.id}`, { role: 'viewer' })
  await openInSidebar(page, 'Products')
  await expect(page.getByRole('link', { name: 'Discounts' })).toBeHidden()
  await expect(page.getByRole('link', { name: 'New product' })).toBeHidden()
})
