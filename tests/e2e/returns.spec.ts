import { productValues } from '../support/staff'
import { expectAccessible } from './accessibility'
import { actAs, expect, fill, openInSidebar, press, test, visit } from './fixtures'

const PHONE = { width: 360, height: 740 }

async function addShirt(admin, sizes) {
  const [plain] = productValues().variants
  const variants = sizes.map((size, index) => ({
    ...plain,
    options: [size],
    price: 4000,
    sku: `SHIRT-${size}`,
    barcode: String(4_000_000 + index),
  }))
  const { body } = await admin.post(
    '/api/admin/products',
    productValues({ name: 'Shirt', optionNames: ['Size'], variants }),
  )
  return body.values.variants
}

test('a buyer on a phone exchanges M for L after a discount has ended, and staff receive it in three clicks', async ({
  page,
  stranger: buyer,
  shop,
}) => {
  const admin = await shop.admin()
  const [m] = await addShirt(admin, ['M', 'L'])
  const { body: discount } = await admin.post('/api/admin/discounts', {
    code: 'TEN',
    kind: 'percent',
    value: 10_000,
    minimum: null,
    startsOn: null,
    endsOn: null,
    maxUses: null,
  })
  const shopper = shop.guest()
  await shopper.add(m.id)
  await shopper.put('/api/cart/discount', { code: 'TEN' })
  const { body: order } = await shopper.place(await shopper.quote())
  await admin.post(`/api/admin/orders/${order.id}/pay`, {})
  await admin.post(`/api/admin/orders/${order.id}/ship`, {})
  await admin.delete(`/api/admin/discounts/${discount.id}`)

  await buyer.setViewportSize(PHONE)
  await visit(buyer, `/orders/${order.token}`)
  await buyer.getByRole('link', { name: 'Return or exchange' }).click()
  await buyer.getByLabel('What would you like?').selectOption({ label: 'L, at no charge' })
  await buyer.getByLabel('Reason').selectOption('Too small')
  await expectAccessible(buyer, 'the form for a return')
  await press(buyer, 'Send request')
  await expect(buyer.getByRole('main')).toContainText(
    /Requested.*Too small.*1 × Shirt \(M\)\s*→ Shirt \(L\)/s,
  )

  await actAs(page, shop, admin)
  await visit(page, '/admin')
  await openInSidebar(page, 'Returns')
  await press(page, 'Receive')
  await expect(page.getByText('with nothing to pay')).toBeVisible()
  await expectAccessible(page, 'the form that receives it')
  await press(page, 'Receive and settle')
  await expect(page.getByRole('button', { name: 'Receive' })).toHaveCount(0)

  await visit(buyer, `/orders/${order.token}`)
  await expect(buyer.getByRole('main')).not.toContainText(/refunded/i)
  await buyer.getByRole('link', { name: `see order #${order.number + 1}` }).click()
  await expect(buyer.getByRole('main')).toContainText(/Paid.*Exchange\s*\$36.00/s)

  await test.step('before it leaves, staff add a unit', async () => {
    await visit(page, `/admin/orders/${order.id + 1}`)
    await press(page, 'Change items')
    await page.getByRole('spinbutton').fill('2')
    await page.keyboard.press('Tab')
    await expect(page.getByRole('dialog').getByTestId('due')).toHaveText('$40.00')
    await press(page.getByRole('dialog'), 'Save')
    await expect(page.getByRole('heading', { name: `Order #${order.number + 2}` })).toBeVisible()
  })
})

test('a count of 50 scanned items, with an order placed meanwhile, ends with the right figures', async ({
  page,
  expected,
  shop,
}) => {
  const admin = await shop.admin()
  const sizes = await addShirt(admin, ['XS', 'S', 'M', 'L', 'XL'])
  const onShelf = [9, 12, 10, 8, 11]
  await actAs(page, shop, admin)
  await visit(page, '/admin/stock/count')

  async function scan(code) {
    await page.keyboard.type(code)
    await page.keyboard.press('Enter')
  }

  await page.getByLabel('Barcode or SKU').focus()
  for (const [index, { barcode }] of sizes.entries()) {
    for (let unit = 0; unit < onShelf[index]; unit++) await scan(barcode)
  }
  expected.push(/400.*stock-files/)
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('a,b,c') })
  await expect(page.getByText('The file needs a column')).not.toHaveCSS(
    'background-color',
    'rgba(0, 0, 0, 0)',
  )
  await page.getByLabel('Barcode or SKU').focus()
  await scan('123')
  await expect(page.getByText('123: No variant has this code.')).toBeVisible()
  await expect(page.getByRole('row', { name: /SHIRT-XL/ })).toContainText('+1')

  const { body: sent } = await shop.guest().buy(sizes[0].id, 2)
  await admin.post(`/api/admin/orders/${sent.id}/ship`, {})
  await shop.guest().buy(sizes[1].id, 3)

  await visit(page, '/admin/stock/count')
  await expect(page.getByRole('row', { name: /SHIRT-L/ })).toContainText('-2')
  await expectAccessible(page, 'a count')
  await press(page, 'Save')
  await expect(page.getByText('whose stock has changed: 4')).toBeVisible()

  await visit(page, '/admin/stock?q=shirt')
  for (const [size, onHand] of Object.entries({ XS: 7, S: 12, M: 10, L: 8, XL: 11 })) {
    await expect(page.getByLabel(`On hand: Shirt (${size})`)).toHaveValue(String(onHand))
  }

  await fill(page, { 'On hand: Shirt (S)': '20' })
  await page.keyboard.press('Enter')
  await expect(
    page.getByRole('row', { name: /SHIRT-S/ }).getByRole('cell', { name: '17' }),
  ).toBeVisible()
  await page.getByRole('link', { name: '3 Committed: Shirt (S)' }).click()
  await expect(page.getByRole('row', { name: /#\d/ })).toHaveText([/Bank transfer · Standard/s])
})
