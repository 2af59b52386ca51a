import { productValues } from '../support/staff'
import { expect, fill, press, sharedTest, test, visit } from './fixtures'

test.use({ settings: { PINECART_DEMO: '0' } })

async function addProduct(admin, values) {
  const { body } = await admin.post('/api/admin/products', productValues(values))
  return { id: body.id, variantId: body.values.variants[0].id }
}

/** The writes that the page sends to a path from now on. */
function watchWrites(page, path) {
  const writes = []
  page.on('request', request => {
    if (request.method() !== 'GET' && request.url().endsWith(path)) writes.push(request)
  })
  return writes
}

test('in a new order, a scanner adds what it has read, and Enter sells nothing', async ({
  page,
  admin,
}) => {
  await addProduct(admin, { name: 'Apron', variant: { sku: 'APRON' } })
  await addProduct(admin, { name: 'Bowl', variant: { sku: 'BOWL-7' } })
  await visit(page, '/admin/orders/new')
  const writes = watchWrites(page, '/api/admin/orders')

  await page.getByRole('button', { name: 'Add a product' }).click()
  await expect(page.getByRole('option', { name: /^Apron/ })).toBeVisible()
  await page.keyboard.type('BOWL-7\n')
  await expect(page.getByLabel(/^Quantity of/)).toHaveAccessibleName('Quantity of Bowl')

  await page.keyboard.type('NOPE\n')
  await expect(page.getByText('No matching data')).toBeVisible()
  await page.keyboard.type('APRON\n')
  await expect(page.getByLabel('Quantity of Apron')).toBeVisible()
  await page.keyboard.press('Escape')
  await press(page, 'Remove Apron')

  await page.getByText('Hand over now').click()
  await expect(page.getByTestId('total')).toHaveText('$10.00')
  await page.getByLabel('Quantity of Bowl').press('Enter')
  await fill(page, { 'Quantity of Bowl': '2' })
  await page.getByLabel('Quantity of Bowl').press('Enter')
  await expect(page.getByTestId('total')).toHaveText('$20.00')
  expect(writes).toEqual([])
})

sharedTest(
  'Enter does not publish a half-typed product, and still adds a tag',
  async ({ page, admin }) => {
    await visit(page, '/admin/products/new')
    await fill(page, { Name: 'Half' })
    await page.getByLabel(/^SKU/).pressSequentially('4006381333931\n')
    const tags = page.getByRole('textbox', { name: 'Add a tag' })
    await tags.press('Enter')
    await tags.pressSequentially('blue\n')

    await fill(page, { Name: 'Whole' })
    await press(page, 'Save')
    await expect(page.getByRole('heading', { name: 'Whole' })).toBeVisible()
    const { body: product } = await admin.get(`/api${new URL(page.url()).pathname}`)
    expect(product.values).toMatchObject({ slug: 'whole', tags: ['blue'] })
  },
)

sharedTest(
  'a description with other markup stays out of the visual editor',
  async ({ page, admin }) => {
    const descriptionHtml = '<p>Covers 2 m<sup>2</sup></p>'
    const { id } = await addProduct(admin, { descriptionHtml })
    await visit(page, `/admin/products/${id}`)

    const editor = page.getByRole('textbox', { name: 'Description', exact: true })
    await expect(editor).toHaveValue(descriptionHtml)
    await expect(page.getByRole('button', { name: 'HTML' })).toBeDisabled()
  },
)

sharedTest('removing an option asks before it deletes variants', async ({ page, admin }) => {
  const [variant] = productValues().variants
  const variants = ['S', 'M', 'L'].map(size => ({ ...variant, options: [size] }))
  const { id } = await addProduct(admin, { optionNames: ['Size'], variants })
  await visit(page, `/admin/products/${id}`)
  const dialog = page.getByRole('dialog')

  await press(page, 'Remove option 1')
  await expect(dialog).toContainText('Variants: 2. Units in stock: 20.')
  await press(dialog, 'Go back')
  await expect(page.getByLabel(/^Price, /)).toHaveCount(3)

  await press(page, 'Remove L')
  await press(dialog, 'Delete variants')
  await expect(page.getByLabel(/^Price, /)).toHaveCount(2)
})

test('pasted lines of other orders are named, and an undo that failed can be tried again', async ({
  page,
  shop,
  admin,
  expected,
}) => {
  expected.push(/502/)
  const { variantId } = await addProduct(admin)
  for (const id of [1, 2]) {
    await shop.guest().buy(variantId)
    await admin.post(`/api/admin/orders/${id}/pay`)
  }
  await visit(page, '/admin/orders?view=to-ship')
  await page.getByLabel('Select all on this page').click()
  await press(page, 'Pack and ship')

  await page.getByLabel('Tracking number of #1001').click()
  await page.context().grantPermissions(['clipboard-write'])
  await page.evaluate(() => navigator.clipboard.writeText('1002 TRK002\n1264 TRK003'))
  await page.keyboard.press('ControlOrMeta+V')
  await expect(page.getByLabel('Tracking number of #1002')).toHaveValue('TRK002')
  await expect(page.getByRole('main').getByRole('alert')).toContainText('1264 TRK003')

  await press(page, 'Mark 2 as shipped')
  const fail = route => route.fulfill({ status: 502, body: 'Bad gateway' })
  await page.route('**/api/admin/shipments/*', fail, { times: 1 })
  await press(page, 'Undo them all')
  await expect(page.getByText('cannot be reached')).toBeVisible()
  await press(page, 'Undo them all')
  await expect(page.getByRole('button', { name: 'Mark 2 as shipped' })).toBeVisible()
  expect((await admin.get('/api/admin/counts')).body.ordersToShip).toBe(2)
})

sharedTest('a variant can be taxed apart from its product', async ({ page, admin }) => {
  const [variant] = productValues().variants
  const variants = ['Adult', 'Child'].map(size => ({ ...variant, options: [size] }))
  const { id } = await addProduct(admin, { optionNames: ['Size'], variants })
  await visit(page, `/admin/products/${id}`)

  await press(page, 'More about Child')
  await page
    .getByRole('combobox', { name: /, Child$/ })
    .last()
    .selectOption('exempt')
  await press(page, 'Save')
  await expect(page.getByText('Unsaved changes')).toBeHidden()

  const { body: product } = await admin.get(`/api/admin/products/${id}`)
  expect(product.values.variants.map(saved => saved.taxClass)).toEqual([null, 'exempt'])
})

sharedTest(
  'without a mail server, staff are not told that the buyer gets a mail',
  async ({ page, shop, admin }) => {
    const { variantId } = await addProduct(admin)
    const { body: order } = await shop.guest().buy(variantId)
    await visit(page, `/admin/orders/${order.id}`)

    await press(page, 'Cancel order')
    await expect(page.getByRole('dialog')).toContainText('The shop sends no mail')
    await expect(page.getByRole('dialog')).not.toContainText('The buyer gets a mail')
  },
)

test('a double click adjusts stock once, and duplicates a product once', async ({
  page,
  admin,
}) => {
  const { id } = await addProduct(admin)
  await visit(page, `/admin/products/${id}/stock`)
  await press(page, 'Adjust stock')
  await page.getByRole('button', { name: 'Save' }).dblclick({ delay: 60 })
  await expect(page.getByRole('row', { name: /Delivery received/ })).toHaveCount(1)

  await visit(page, '/admin/products')
  await press(page, /^Actions/)
  await page.getByRole('menuitem', { name: 'Duplicate' }).dblclick({ delay: 60 })
  await expect(page).toHaveURL('/admin/products/2')

  const { body: list } = await admin.get('/api/admin/products')
  const { body: product } = await admin.get(`/api/admin/products/${id}`)
  expect(list.total).toBe(2)
  expect(product.values.variants[0].stock).toBe(11)
})

sharedTest(
  'a double click deletes one todo, and does not open Refund after Mark as paid',
  async ({ page, shop, admin }) => {
    for (const text of ['one', 'two']) await admin.post('/api/todos', { text })
    await visit(page, '/todos')
    await page.getByTestId('todo-item').first().hover()
    await page.locator('.destroy').first().dblclick({ delay: 60 })
    await expect(page.getByTestId('todo-title')).toHaveText(['two'])

    const { variantId } = await addProduct(admin)
    const { body: order } = await shop.guest().buy(variantId)
    await visit(page, `/admin/orders/${order.id}`)
    await page.getByRole('button', { name: 'Mark as paid' }).dblclick({ delay: 200 })
    await expect(page.getByRole('button', { name: 'Refund' })).toBeVisible()
    await expect(page.getByRole('dialog')).toBeHidden()
  },
)
