import { productValues } from '../support/staff'
import { expectAccessible } from './accessibility'
import { actAs, expect, fill, openInSidebar, press, test, visit } from './fixtures'

test.use({ settings: { PINECART_DEMO: '0' } })

/** Forty paid orders, and one that is not paid. The first is Zoë's. */
async function takeOrders(shop, admin, variantId) {
  for (let index = 0; index <= 40; index++) {
    const name = index === 0 ? 'Zoë Ann Müller' : `Buyer ${index}`
    const buyer = {
      email: `buyer${index}@example.com`,
      address: { name, region: 'OR', postalCode: '97477' },
    }
    const { body } = await shop.guest().buy(variantId, 3, buyer)
    if (index < 40) await admin.post(`/api/admin/orders/${body.id}/pay`)
  }
}

/** Counts real clicks, and notes how many slips each print has. */
function watchPacker(page) {
  return page.addInitScript(() => {
    window.packer = { clicks: 0, prints: [] }
    addEventListener('pointerdown', () => window.packer.clicks++, true)
    window.print = () => window.packer.prints.push(document.querySelectorAll('article').length)
  })
}

async function pick(page, label, text) {
  await page.getByRole('button', { name: label }).click()
  await page.getByRole('combobox').last().fill(text)
  await page.getByRole('option', { name: text }).first().click()
}

test('forty orders are shipped in a few clicks, and mistakes are mended', async ({
  page,
  shop,
}) => {
  test.setTimeout(180_000)
  const admin = await shop.admin()
  const mug = productValues({ name: 'Green Mug', variant: { sku: 'MUG-1', stock: 200 } })
  await admin.post('/api/admin/products', mug)
  const readVariant = async () => (await admin.get('/api/admin/products/1')).body.values.variants[0]
  const { id: variantId } = await readVariant()
  await takeOrders(shop, admin, variantId)
  await actAs(page, shop, admin)
  await watchPacker(page)
  await visit(page, '/admin')
  const dialog = page.getByRole('dialog')

  await test.step('print and ship forty', async () => {
    await openInSidebar(page, 'Orders')
    await expect(page.getByRole('link', { name: 'To ship 40' })).toBeVisible()
    await page.getByLabel('Select all on this page').click()
    await press(page, 'Select all 40')
    await expect(page.getByText('40 selected')).toBeVisible()
    await press(page, 'Pack and ship')
    await expect(page.getByRole('row', { name: 'MUG-1 Green Mug 120' })).toBeVisible()
    await expect(page.getByLabel('Tracking number of #1001')).toBeFocused()
    await expectAccessible(page, 'packing')
    await press(page, 'Print pick list')
    await press(page, 'Print slips')

    await page.getByLabel('Carrier').click()
    await page.keyboard.type('UPS')
    await page.getByLabel('Tracking number of #1001').click()
    for (let index = 0; index < 20; index++) await page.keyboard.type(`1Z${index}\n`)

    const column = Array.from({ length: 20 }, (_, index) => `1Z${20 + index}`).join('\n')
    await page.context().grantPermissions(['clipboard-write'])
    await page.evaluate(text => navigator.clipboard.writeText(text), column)
    await page.keyboard.press('ControlOrMeta+V')
    await press(page, 'Mark 40 as shipped')
    await expect(page.getByText('Orders shipped: 40')).toBeVisible()

    const { clicks, prints } = await page.evaluate(() => window.packer)
    expect(prints).toEqual([0, 40])
    expect(clicks).toBeLessThanOrEqual(12)
    for (let index = 0; index < 40; index++) {
      const { body } = await admin.get(`/api/admin/orders/${index + 1}`)
      expect(body.shipments).toMatchObject([{ carrier: 'UPS', tracking: `1Z${index}` }])
    }
  })

  await test.step('mend an address', async () => {
    await page.getByRole('link', { name: 'Back to the orders' }).click()
    await page.getByLabel('Search this list').fill('zoe muller')
    await page.getByRole('link', { name: '#1001' }).click()
    await press(page, 'Edit address and email')
    await fill(dialog, { 'Street address': '2 Right Road' })
    await press(dialog, 'Save')
    await expect(page.getByRole('definition').filter({ hasText: '1 Example Street' })).toBeVisible()
    await expect(page.getByRole('definition').filter({ hasText: '2 Right Road' })).toBeVisible()
  })

  await test.step('split an order', async () => {
    await press(page, 'Undo shipment')
    await press(dialog, 'Undo shipment')
    await press(page, 'Mark as shipped')
    await fill(dialog, { 'Tracking number or link': 'FIRST', 'Quantity of Green Mug': '1' })
    await press(dialog, 'Mark as shipped')
    await expect(page.getByText('Partly shipped')).toBeVisible()
    await expect(dialog).toBeHidden()

    await press(page, 'Mark as shipped')
    await expect(dialog.getByLabel('Quantity of Green Mug')).toHaveValue('2')
    await fill(dialog, { 'Tracking number or link': 'SECOND' })
    await press(dialog, 'Mark as shipped')
    await expect(page.getByRole('link', { name: 'Track the parcel' })).toHaveCount(2)

    await page.getByRole('main').getByRole('link', { name: 'Orders', exact: true }).click()
    await expect(page.getByLabel('Search this list')).toHaveValue('zoe muller')
  })

  await test.step('take a phone order, and change it', async () => {
    await page.getByRole('link', { name: 'New order' }).click()
    await pick(page, 'Add a product', 'MUG-1')
    await pick(page, 'Find a customer', 'Zoë')
    await expect(page.getByLabel('Street address')).toHaveValue('2 Right Road')
    await page.getByLabel('Way to pay').selectOption('cash')
    await expect(page.getByTestId('total')).toHaveText('$15.00')
    await press(page, 'Create the order')
    await expect(page.getByRole('heading', { name: 'Order #1042' })).toBeVisible()

    await press(page, 'Change items')
    await dialog.getByRole('button', { name: 'Increment' }).click()
    await expect(dialog.getByTestId('total')).toHaveText('$25.00')
    await press(dialog, 'Save')
    await expect(page.getByText('Items changed')).toBeVisible()
    expect((await readVariant()).stock).toBe(200 - 123 - 2)
  })

  await test.step('close a refused parcel', async () => {
    await press(page, 'Mark as shipped')
    await press(dialog, 'Mark as shipped')
    await press(page, 'Parcel came back')
    await press(dialog, 'Close the order')
    await expect(page.getByText('The parcel came back')).toBeVisible()
    expect((await readVariant()).stock).toBe(200 - 123)

    await page.getByRole('link', { name: 'Next order' }).click()
    await expect(page.getByRole('heading', { name: 'Order #1041' })).toBeVisible()
  })
})

test.describe('products', () => {
  test.use({ settings: { PINECART_DEMO: '1' } })

  test('get a new category and a variant’s picture in their form, and a new price in bulk', async ({
    page,
    shop,
  }) => {
    const admin = await shop.admin()
    await actAs(page, shop, admin)
    const dialog = page.getByRole('dialog')
    const readProduct = async () => (await admin.get('/api/admin/products/1')).body.values
    const before = await readProduct()

    await visit(page, '/admin/products/1')
    await expect(page.getByRole('heading', { name: 'Pictures' })).toBeInViewport()
    await page
      .getByRole('button', { name: /^Picture, / })
      .last()
      .click()
    await press(dialog, 'Picture 1')
    await press(page, 'New category')
    await fill(dialog, { Name: 'Gifts' })
    await press(dialog, 'Save')
    await expect(dialog).toBeHidden()
    await press(page, 'Save')
    await expect(page.getByText('Unsaved changes')).toBeHidden()
    expect((await readProduct()).variants.at(-1).imageUrl).toBe(before.images[0].url)

    await openInSidebar(page, 'Products')
    await pick(page, 'Any category', 'Gifts')
    await expect(page.getByText('1 in all', { exact: true })).toBeVisible()
    await page.getByLabel('Select all on this page').click()
    await press(page, 'Change')
    await fill(dialog, { 'Percent, such as 5 or -10': '-50' })
    await press(dialog, 'Save')
    await expect(dialog).toBeHidden()
    expect((await readProduct()).variants[0].price).toBe(before.variants[0].price / 2)
  })
})
