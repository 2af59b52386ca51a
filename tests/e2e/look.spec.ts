import { PRESETS } from '../../shared/look/presets'
import { changeSettings, picture } from '../support/staff'
import { expectAccessible } from './accessibility'
import {
  actAs,
  addToCart,
  expect,
  fillInAddress,
  press,
  sharedTest,
  test,
  unfold,
  visit,
} from './fixtures'

const PHONE = { width: 360, height: 740 }
const OWN_FONT = 'node_modules/@fontsource-variable/lora/files/lora-latin-wght-italic.woff2'

function loadedFonts(page) {
  return page.evaluate(() => {
    const files = performance
      .getEntriesByType('resource')
      .filter(({ name }) => /\.(?:woff2|font)$/.test(name))
    return files.map(({ name }) => /\/(\w+)[^/]*$/.exec(name)[1]).sort()
  })
}

test('an owner previews a look with a font and CSS of their own, and saves it', async ({
  page,
  admin: _,
  stranger,
  expected,
}) => {
  expected.push(/Failed to decode|OTS parsing/)
  const preview = page.frameLocator('iframe')
  await visit(page, '/admin/look')
  await press(page, 'Tea shop')
  await expect(preview.locator('body')).toHaveCSS('background-color', 'rgb(246, 238, 221)')

  await page
    .getByLabel('Upload: Font of headings')
    .setInputFiles({ name: 'cut.woff2', mimeType: 'font/woff2', buffer: Buffer.from('wOF2') })
  await expect(page.getByRole('alert').filter({ hasText: 'cannot read “cut.woff2”' })).toBeVisible()
  await page.getByLabel('Upload: Font of headings').setInputFiles(OWN_FONT)
  await press(page, 'Product')
  await expect(preview.locator('h1')).toHaveCSS('font-family', /uploads/)

  await visit(stranger, '/')
  await expect(stranger.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)')
  await press(page, 'Save')
  await expect(page.getByText('Unsaved changes')).toBeHidden()

  await page.getByRole('link', { name: 'Your own CSS' }).click()
  await page.getByLabel('Your own CSS').fill('h1 { color: rgb(1, 2, 3) }')
  await expect(preview.locator('h1')).toHaveCSS('color', 'rgb(1, 2, 3)')
  await press(page, 'Save')
  await expect(page.getByText('Unsaved changes')).toBeHidden()

  await visit(page, '/')
  await expect(page.locator('h1')).toHaveCSS('color', 'rgb(1, 2, 3)')
  await page.getByRole('link', { name: 'Back office' }).click()
  await expect(page.getByRole('heading', { name: 'Dashboard' })).not.toHaveCSS(
    'color',
    'rgb(1, 2, 3)',
  )
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)')
})

test('every look passes axe, fits a phone and loads only its own fonts', async ({ page, shop }) => {
  test.slow()
  const admin = await shop.admin()
  const presets = Object.entries(PRESETS).filter(([, preset]) => preset.look)

  for (const [name, preset] of presets) {
    // With the visitor's choice, axe sees the derived side too.
    await changeSettings(admin, { ...preset, look: { ...preset.look, scheme: 'visitor' } })
    await page.setViewportSize({ width: 1280, height: 720 })
    await visit(page, '/products?category=lighting')
    await expectAccessible(page, `${name}, a list`)

    await page.setViewportSize(PHONE)
    await visit(page, '/products/everyday-mug')
    await expectAccessible(page, `${name}, a product`)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)

    const fonts = new Set([preset.look.headingFont, preset.look.textFont])
    expect(await loadedFonts(page)).toEqual([...fonts].map(font => font.toLowerCase()).sort())
  }
})

test('a product gets a size in its place, a price and picture for one colour, and a table', async ({
  page,
  admin,
}) => {
  const { body: image } = await admin.post('/api/admin/pictures', await picture(200, 300))
  await visit(page, '/admin/products/new')
  await page.getByLabel('Name', { exact: true }).fill('Tee')

  for (const [index, [name, ...values]] of [
    ['Colour', 'Red', 'Blue'],
    ['Size', 'S', 'L', 'XS'],
  ].entries()) {
    await press(page, 'Add option')
    await page.getByLabel(`Option ${index + 1}`, { exact: true }).fill(name)
    for (const value of values) {
      await page.getByLabel(`Add a value to option ${index + 1}`).fill(value)
      await page.keyboard.press('Enter')
    }
  }
  await press(page, 'Put the values of option 1 in order')
  await press(page, 'Move Blue earlier')
  await page.keyboard.press('Escape')

  for (const [which, price] of [
    ['All variants', '20'],
    ['Colour: Red', '25'],
  ]) {
    await page.getByLabel('Which variants').selectOption({ label: which })
    await page.getByLabel('New value').fill(price)
    await press(page, 'Apply')
  }

  const file = async width => ({
    name: 'a.png',
    mimeType: 'image/png',
    buffer: await picture(width, 300),
  })
  await page.getByLabel('Add pictures').setInputFiles([await file(200), await file(210)])
  await page.getByLabel('What picture 1 shows').selectOption('Blue')
  await page.getByLabel('What picture 1 shows').selectOption('Red')
  await page.getByLabel('What picture 2 shows').selectOption('Blue')

  page.once('dialog', dialog => dialog.accept('The label'))
  await page.getByLabel('File to place in the text').setInputFiles(await file(220))
  await expect(page.getByRole('img', { name: 'The label' })).toBeVisible()
  await press(page, 'Table')
  await expect(page.getByRole('textbox', { name: 'Description', exact: true })).toBeFocused()
  await page.keyboard.type('Chest')
  await press(page, 'Save')
  await page.getByRole('link', { name: 'View in shop' }).click()

  await expect(page.locator('.radio-pill')).toHaveText(['Blue', 'Red', 'XS', 'S', 'L'])
  await expect(page.locator('.rich-text th').first()).toHaveText('Chest')
  await expect(page.getByRole('img', { name: 'The label' })).toBeVisible()
  await page.getByRole('radio', { name: 'Red' }).check()
  await expect(page.getByRole('main').getByText('$25.00').first()).toBeVisible()
  await expect(page.locator('.product-gallery img')).toHaveAttribute('src', image.url)
})

sharedTest(
  'an error in a folded part of the product’s form opens it',
  async ({ page, admin: _ }) => {
    const days = page.getByLabel('Days until it ships')
    await visit(page, '/admin/products/1')
    await unfold(page, 'Made to order')
    await days.fill('soon')
    await unfold(page, 'Made to order')
    await expect(days).toBeHidden()

    await press(page, 'Save')
    await expect(days).toBeFocused()
  },
)

sharedTest('filters stay behind when a shopper changes category', async ({ page }) => {
  await visit(page, '/products?category=lighting&inStock=1&maxPrice=100&sort=price')
  await page
    .getByRole('navigation', { name: 'Categories' })
    .getByRole('link', { name: 'Kitchen' })
    .click()
  await expect(page).toHaveURL('/products?category=kitchen&sort=price')
})

sharedTest(
  'on a phone the total is in view, one shipping method takes no click, and a returning buyer needs two taps',
  async ({ page, shop }) => {
    await actAs(page, shop, await shop.member())
    await page.setViewportSize(PHONE)

    await addToCart(page, '/products/everyday-mug')
    await page.getByRole('link', { name: 'Checkout' }).click()
    await expect(page.getByRole('button', { name: 'Order summary $24.00' })).toBeInViewport()
    await expect(page.getByRole('search')).toBeHidden()
    await fillInAddress(page)
    await press(page, 'Continue to payment')
    await expect(page.getByText(/Standard · \$\d/)).toBeVisible()
    await page.getByLabel('Cash on delivery').check()
    await press(page, 'Buy now')
    await expect(page.getByText('Thank you for your order')).toBeVisible()

    await addToCart(page, '/products/everyday-mug')
    await page.getByRole('link', { name: 'Checkout' }).click()
    await press(page, 'Buy now')
    await expect(page.getByText(/Please have .* ready/)).toBeVisible()
  },
)

test('with two shipping methods the buyer chooses', async ({ page, shop }) => {
  const admin = await shop.admin()
  await admin.post('/api/admin/shipping', {
    name: 'Express',
    price: 1500,
    countries: [],
    freeAbove: null,
  })
  await addToCart(page, '/products/everyday-mug')
  await visit(page, '/checkout')
  await fillInAddress(page)

  await press(page, 'Continue to shipping')
  await page.getByLabel('Express').check()
  await press(page, 'Continue to payment')
  await expect(page.getByText('Express · $15.00')).toBeVisible()
})

test('a line that has run short is lowered in the checkout', async ({ page, shop }) => {
  const admin = await shop.admin()
  const { body: mug } = await admin.get('/api/products/everyday-mug')
  const variantId = mug.variants[0].id
  const shopper = shop.guest()
  await shopper.add(variantId, 3)
  await admin.put('/api/admin/stock', { items: [{ variantId, onHand: 2 }] })

  await actAs(page, shop, shopper)
  await visit(page, '/checkout')
  await press(page, /Lower it to/)
  await expect(page.getByText('Lower the quantity')).toBeHidden()
})
