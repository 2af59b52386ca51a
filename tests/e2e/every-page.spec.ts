import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { sources } from '../support/sources'
import { expectAccessible } from './accessibility'
import { actAs, addToCart, expect, press, sharedTest, test, visit } from './fixtures'

/** An address for each file in app/pages, where the file's own path is not one. */
const SAMPLES = {
  '/products/[slug]': () => '/products/washed-linen-cushion',
  '/newsletter/[token]': ({ newsletterPath }) => newsletterPath,
  '/pages/[slug]': () => '/pages/terms',
  '/orders/[token]': ({ order }) => `/orders/${order.token}`,
  '/orders/[token]/return': ({ order }) => `/orders/${order.token}/return`,
  '/orders/[token]/review': ({ order }) => `/orders/${order.token}/review`,
  '/orders/[token]/documents/[id]': ({ invoice }) => invoice.url,
  '/admin/products/[id]': () => '/admin/products/41',
  '/admin/products/[id]/stock': () => '/admin/products/41/stock',
  '/admin/orders/[id]': ({ order }) => `/admin/orders/${order.id}`,
  '/admin/orders/[id]/invoice': ({ order }) => `/admin/orders/${order.id}/invoice`,
  '/admin/orders/[id]/packing-slip': ({ order }) => `/admin/orders/${order.id}/packing-slip`,
  '/admin/gift-cards/[id]': () => '/admin/gift-cards/1',
  '/admin/customers/[id]': () => '/admin/customers/1',
  '/admin/users/[id]': ({ admin }) => `/admin/users/${admin.user.id}`,
}

// The list comes from the folder, so a new page is checked from the start, or fails here until it
// has a sample.
const pages = sources(['app/pages']).map(({ path, text }) => ({
  route: path.replace(/^app\/pages|(\/index)?\.vue$/g, '') || '/',
  guarded: text.includes('permission:'),
}))

/** The footer and the back office's sidebar are the same on every page, so axe meets them once. */
const FRAME = ['.shop-footer', 'aside.fixed']
const SHOW_FRAME = ['/', '/admin']

async function expectFitsPhone(page, name) {
  await page.setViewportSize({ width: 360, height: 740 })
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth), `${name} at 360 px`)
    .toBe(360)
  await page.setViewportSize({ width: 1280, height: 720 })
}

async function expectIconsDrawn(page, name) {
  const blank = await page.locator('[class*="i-lucide-"]').evaluateAll(icons => {
    const unmasked = icons.filter(icon => getComputedStyle(icon).maskImage === 'none')
    return unmasked.map(icon => icon.className)
  })
  expect.soft(blank, `${name} has blank icons`).toEqual([])
}

/** Collects the page's reads of the API, but for the recently viewed, which only it can know. */
function watchApiReads(page) {
  const paths = []
  page.on('request', request => {
    const { pathname } = new URL(request.url())
    const isRead = request.method() === 'GET' && pathname.startsWith('/api/')
    if (isRead && pathname !== '/api/cards') paths.push(pathname)
  })
  return paths
}

async function furnish(shop) {
  const admin = await shop.admin()
  await admin.post('/api/admin/pages', { title: 'Terms', bodyHtml: '<p>Be kind.</p>' })
  await admin.post('/api/admin/taxes', { country: 'US', region: '', rate: 5000 })
  await admin.post('/api/admin/gift-cards', { amount: 5000, email: 'holder@example.com' })
  await admin.post('/api/todos', { text: 'Water the plants' })
  const { values } = (await admin.get('/api/admin/products/41')).body
  await admin.put('/api/admin/products/41', {
    ...values,
    name: `ספל ${'Long'.repeat(29)}`,
    images: [],
  })
  const order = (await admin.buy(values.variants[0].id)).body
  await admin.add(values.variants[0].id)
  const { body: sample } = await admin.get('/api/admin/orders/1')

  const customers = 'First Name,Email,Accepts Marketing\nAnn,ann@example.com,yes\n'
  const file = join(shop.folder, 'customers.csv')
  writeFileSync(file, customers)
  await shop.run(['import', file])
  const { body: list } = await admin.get('/api/admin/export/subscribers')
  const [newsletterPath] = /\/newsletter\/[\w-]+/.exec(list)
  return { admin, order, invoice: sample.documents[0], newsletterPath }
}

test.describe.configure({ timeout: 300_000 })

test('no page is left out', () => {
  expect(
    pages
      .map(({ route }) => route)
      .filter(route => route.includes('['))
      .sort(),
  ).toEqual(Object.keys(SAMPLES).sort())
})

for (const [who, chosen] of [
  ['signed out, the storefront', pages.filter(({ guarded }) => !guarded)],
  [
    'signed in, the storefront',
    pages.filter(({ route }) => !route.startsWith('/admin') && route !== '/setup'),
  ],
  ['signed in, the back office', pages.filter(({ route }) => route.startsWith('/admin'))],
]) {
  test(`${who} hydrates cleanly, passes axe in light and dark, and fits a phone`, async ({
    page,
    shop,
  }) => {
    const apiRequests = watchApiReads(page)
    const check = async (path, { withAxe = true } = {}) => {
      await visit(page, path)
      if (withAxe) await expectAccessible(page, path, SHOW_FRAME.includes(path) ? [] : FRAME)
      await expectIconsDrawn(page, path)
      // Data that is fetched on mounting would be missing from the server's page.
      expect.soft(apiRequests.splice(0), `${path} asks for data after hydrating`).toEqual([])
      await expectFitsPhone(page, path)
    }
    // The setup link works only while the shop has no owner.
    if (chosen.some(({ route }) => route === '/setup'))
      await check(/\/setup\?token=\S+/.exec(shop.output.stdout)[0])
    const state = await furnish(shop)
    if (who.startsWith('signed in')) await actAs(page, shop, state.admin)
    else await addToCart(page, '/products/everyday-mug')
    for (const { route, guarded } of chosen.filter(({ route }) => route !== '/setup')) {
      // An open page has met axe as a guest. Only the checkout offers a member more.
      const withAxe = guarded || who.startsWith('signed out') || route === '/checkout'
      await check(SAMPLES[route]?.(state) ?? route, { withAxe })
    }
  })
}

sharedTest(
  'overlays, form errors and the error page pass axe too',
  async ({ page, shop, expected }) => {
    expected.push(/404/)
    await actAs(page, shop, await shop.admin())
    await addToCart(page, '/products/everyday-mug')
    await expect(page.getByRole('dialog')).toBeVisible()
    await expectAccessible(page, 'the cart drawer')
    await visit(page, '/admin/todos')
    await press(page, 'New todo')
    await press(page, 'Save')
    await expect(page.getByRole('dialog').getByRole('alert')).toHaveText('This is required')
    await expectAccessible(page, 'an editor')
    await visit(page, '/nope')
    await expectAccessible(page, 'the error page')
  },
)

sharedTest(
  'a purchase can be made by keyboard alone, with the cart and errors announced',
  async ({ page }) => {
    async function tabTo(target, key = 'Enter') {
      await expect(target).toBeVisible()
      for (
        let count = 0;
        count < 80 && !(await target.evaluate(element => element === document.activeElement));
        count++
      )
        await page.keyboard.press('Tab')
      await expect(target).toBeFocused()
      if (key) await page.keyboard.press(key)
    }
    const button = name => page.getByRole('button', { name })

    await visit(page, '/')
    await tabTo(page.getByRole('link', { name: /Everyday Mug/ }))
    await tabTo(page.getByRole('radio', { name: 'Sage' }), 'ArrowRight')
    await expect(page).toHaveURL(/variant=/)
    await tabTo(button('Add to cart'))
    await expect(page.getByTestId('cart-announcer')).toHaveText('Cart, 1 item. $24.00')
    await tabTo(page.getByRole('link', { name: 'Checkout' }))
    await tabTo(page.getByLabel('Email'))
    await expect(
      page.getByRole('alert').filter({ hasText: 'Enter a valid email address' }),
    ).toBeVisible()
    for (const [label, text] of [
      ['Email', 'a@example.com'],
      ['Country', 'Fra'],
      ['Full name', 'Test Shopper'],
      ['Street address', '1 Example Street'],
      ['Postal code', '69001'],
      ['City', 'Lyon'],
    ]) {
      await tabTo(page.getByLabel(label), null)
      await page.keyboard.type(text)
    }
    for (const name of ['Continue to payment', 'Buy now']) await tabTo(button(name))
    await expect(page.getByRole('main')).toContainText(/Thank you.*Chalk.*France/s)
  },
)
