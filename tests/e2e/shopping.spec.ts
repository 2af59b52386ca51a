import { writeFileSync } from 'node:fs'
import { CATALOGS, hasCatalogs, newEmail, PASSWORD } from '../support/server'
import {
  actAs,
  addToCart,
  checkOut,
  expect,
  fill,
  press,
  reachPayment,
  sharedTest,
  test,
  visit,
} from './fixtures'

const cards = page => page.locator('main .card')
const heading = page => page.getByRole('heading', { level: 1 })

function categoryLink(page, name) {
  return page.getByRole('navigation', { name: 'Categories' }).getByRole('link', { name })
}

test('a guest searches a real catalogue, picks a variant and places an order', async ({
  page,
  shop,
  expected,
}) => {
  test.skip(!hasCatalogs, `${CATALOGS} is absent`)
  expected.push(/^Foreign image/, /ERR_NAME_NOT_RESOLVED/)
  expect((await shop.run(['import', `${CATALOGS}/shopify/themes-bicycles.csv`])).code).toBe(0)
  const api = shop.guest()
  const found = await Promise.all(
    (await api.get('/api/products?q=helmet')).body.items.map(
      async ({ slug }) => (await api.get(`/api/products/${slug}`)).body,
    ),
  )
  const product = found.find(
    ({ variants }) => variants.filter(variant => variant.available).length > 1,
  )
  const variant = product.variants.findLast(variant => variant.available)

  await visit(page, '/')
  await page.getByRole('searchbox').pressSequentially('helmet')
  await page.locator(`main a[href="/products/${product.slug}"]`).click()
  for (const value of variant.options) await page.getByRole('radio', { name: value }).check()
  await expect(page).toHaveURL(new RegExp(`variant=${variant.id}$`))
  await expect(page.locator('main .picture img').first()).toHaveJSProperty('naturalWidth', 0)
  await addToCart(page)
  await checkOut(page)
  await expect(page.getByRole('main')).toContainText(variant.options.join(' / '))
  await expect(page.getByTestId('total')).toHaveText(`$${((variant.price + 500) / 100).toFixed(2)}`)
})

test('search, filters, sort and page live in the URL, through reload and Back', async ({
  page,
}) => {
  await visit(page, '/products')
  await page.getByRole('link', { name: 'Page 2' }).click()
  await expect(cards(page)).toHaveCount(17)
  await page.getByLabel('Sort by').selectOption('price')
  await expect(page).toHaveURL('/products?sort=price')
  await page.getByLabel('In stock only').check()
  await page.getByLabel('Maximum price').fill('30')
  await page.keyboard.press('Tab')
  await expect(page).toHaveURL(/maxPrice=3000/)
  await page.getByRole('searchbox').pressSequentially('everyday mu')
  await expect(cards(page)).toHaveText([/Everyday Mug/])

  await page.reload()
  await expect(page.getByRole('searchbox')).toHaveValue('everyday mu')
  await expect(page.getByLabel('Maximum price')).toHaveValue('30.00')
  await expect(page.getByLabel('In stock only')).toBeEnabled()
  await page.goBack()
  await expect(page.getByRole('searchbox')).toHaveValue('')
  await expect(cards(page).nth(1)).toBeVisible()
  await expect(page.getByLabel('In stock only')).toBeChecked()
})

sharedTest("pages hydrate from the server's state, with no second request", async ({ page }) => {
  await addToCart(page, '/products/everyday-mug')
  const requests = []
  page.on('request', request => request.url().includes('/api/') && requests.push(request.url()))
  for (const path of ['/', '/products?sort=name', '/products/everyday-mug', '/cart', '/checkout']) {
    await visit(page, path)
    await expect(page.getByRole('link', { name: 'Cart, 1 item' })).toBeVisible()
  }
  expect(requests).toEqual([])
})

sharedTest(
  'a list and a product take one request each, and the product is read afresh',
  async ({ page, expected }) => {
    expected.push(/404/)
    await visit(page, '/products')
    const paths = []
    page.on('request', request => {
      const { pathname } = new URL(request.url())
      if (pathname.startsWith('/api/')) paths.push(pathname)
    })

    await categoryLink(page, 'Kitchen').click()
    await expect(heading(page)).toHaveText('Kitchen')
    const productPath = await cards(page).first().getAttribute('href')
    await cards(page).first().click()
    await expect(page.getByRole('heading', { name: 'You may also like' })).toBeVisible()
    expect(paths).toEqual(['/api/products', `/api${productPath}`])

    // The store still holds this product, which is then taken off sale.
    await page.goBack()
    await expect(heading(page)).toHaveText('Kitchen')
    const gone = { status: 404, json: { code: 'product_not_found', message: 'Gone' } }
    await page.route('**/api/products/*', route => route.fulfill(gone))
    await page.goForward()
    await expect(page.getByText('404')).toBeVisible()
    await expect(page.getByRole('button', { name: 'Try again' })).toBeHidden()
  },
)

sharedTest(
  'a list or a product that fails shows nothing stale, and can be tried again',
  async ({ page, expected }) => {
    expected.push(/ERR_FAILED/)
    await page.setViewportSize({ width: 360, height: 640 })
    await visit(page, '/products')
    const status = page.getByRole('main').getByRole('status')
    // $fetch tries a read a second time by itself.
    const failOnce = () => page.route('**/api/products**', route => route.abort(), { times: 2 })

    await press(page, 'Filters')
    await failOnce()
    await categoryLink(page, 'Kitchen').click()
    await expect(page.getByRole('button', { name: 'Try again' })).toBeInViewport()
    await expect(heading(page)).toHaveText('Kitchen')
    await expect(status).toHaveText('')

    await press(page, 'Try again')
    await expect(page.locator('main [aria-busy=false]')).toBeVisible()
    await expect(status).toHaveText(`${await cards(page).count()} products`)

    const name = await cards(page).first().locator('.card-name').innerText()
    await failOnce()
    await cards(page).first().click()
    await press(page, 'Try again')
    await expect(heading(page)).toHaveText(name)
  },
)

sharedTest(
  'the cart answers before the server does, and goes back if it refuses',
  async ({ page, expected }) => {
    expected.push(/ERR_FAILED/)
    await addToCart(page, '/products/everyday-mug')
    const held = new Promise(resolve => page.route('**/api/cart/items/*', resolve))
    const drawer = page.getByRole('dialog')
    await press(drawer, 'Increase quantity')
    await expect(drawer.getByTestId('total')).toHaveText('$48.00')
    await (await held).abort()
    await expect(drawer.getByTestId('total')).toHaveText('$24.00')
    await expect(page.getByText('The shop cannot be reached')).toBeVisible()
  },
)

sharedTest('checkout shows what is missing, and puts the cursor there', async ({ page }) => {
  await addToCart(page, '/products/everyday-mug')
  await visit(page, '/checkout')
  await press(page, 'Continue to payment')

  await expect(page.getByLabel('Email')).toBeFocused()
  await expect(page.getByLabel('City')).toHaveAccessibleDescription('This is required')
})

test.describe('at the payment step, with a discount code', () => {
  test.beforeEach(async ({ page }) => {
    await addToCart(page, '/products/everyday-mug')
    await visit(page, '/checkout')
    await reachPayment(page)
    await fill(page, { 'Discount code': 'welcome10' })
    await press(page, 'Apply')
    await expect(page.getByTestId('total')).toHaveText('$26.60')
  })

  test('a changed price is shown, and must be agreed to', async ({
    page,
    shop,
    expected,
  }, info) => {
    expected.push(/409/)
    const { body: mug } = await shop.guest().get('/api/products/everyday-mug')
    const file = info.outputPath('price.csv')
    writeFileSync(
      file,
      `Handle,Variant SKU,Variant Price\neveryday-mug,${mug.variants[0].sku},30.00\n`,
    )
    await shop.run(['import', file])

    await press(page, 'Buy now')
    await expect(page.getByRole('main').getByRole('alert')).toContainText('The total is now $32.00')
    await expect(page.getByTestId('total')).toHaveText('$32.00')
    await press(page, 'Buy now')
    await expect(page.getByText('bank details for the $32.00')).toBeVisible()
    await expect(page.getByRole('link', { name: 'Cart, empty' })).toBeVisible()
  })

  test("a second click, while the order's page is loading, orders nothing more", async ({
    page,
  }) => {
    const orderRequests = []
    page.on('request', request => {
      if (request.url().endsWith('/api/orders')) orderRequests.push(request)
    })
    const held = new Promise(resolve => page.route('**/api/orders/*', resolve))

    await press(page, 'Buy now')
    const orderPage = await held
    await page.getByRole('button', { name: 'Buy now' }).click({ force: true })
    await orderPage.continue()

    await expect(page.getByText('Thank you for your order')).toBeVisible()
    expect(orderRequests).toHaveLength(1)
  })
})

sharedTest(
  'a guest registers, keeps the cart, and finds the order and address on the account',
  async ({ page }) => {
    await addToCart(page, '/products/everyday-mug')
    await visit(page, '/register?redirect=/cart')
    await fill(page, { 'Your name': 'Test Member', Email: newEmail(), Password: PASSWORD })
    await press(page, 'Create account')
    await checkOut(page)

    await page.getByRole('link', { name: 'Account' }).click()
    await expect(page.getByRole('link', { name: /#\d+.*\$29\.00/ })).toBeVisible()
    await expect(page.getByLabel('City')).toHaveValue('Springfield')
  },
)

sharedTest('a member changes their name, signs out and signs in again', async ({ page, shop }) => {
  const member = await shop.member()
  await actAs(page, shop, member)
  await visit(page, '/account')
  await fill(page, { 'Your name': 'New Name' })
  await press(page, 'Save profile')
  await expect(page.getByRole('heading', { name: 'New Name' })).toBeVisible()

  await press(page, 'Sign out')
  await page.getByRole('link', { name: 'Sign in' }).click()
  await fill(page, { Email: member.user.email, Password: PASSWORD })
  await press(page, 'Sign in')
  await expect(page).toHaveURL('/account')
})

test('checkout keeps what was typed, and after a lost answer finds the order that was placed', async ({
  page,
  shop,
  expected,
}) => {
  expected.push(/502/)
  await addToCart(page, '/products/everyday-mug')
  await page.getByRole('link', { name: 'Checkout' }).click()
  await fill(page, { 'ZIP code': '12345' })
  await page.getByRole('link', { name: 'Cart, 1 item' }).click()
  await page.getByRole('link', { name: 'View cart' }).click()
  await page.getByRole('main').getByRole('link', { name: 'Checkout' }).click()
  await expect(page.getByLabel('ZIP code')).toHaveValue('12345')

  await reachPayment(page)
  await page.route(
    '**/api/orders',
    route => route.fetch().then(() => route.fulfill({ status: 502, body: 'Bad gateway' })),
    { times: 1 },
  )
  await press(page, 'Buy now')
  await expect(page.getByRole('main').getByRole('alert')).toContainText('cannot be reached')
  await press(page, 'Buy now')
  await expect(page.getByText('Thank you for your order')).toBeVisible()
  expect((await (await shop.admin()).get('/api/admin/orders?q=shopper@')).body.total).toBe(1)
})
