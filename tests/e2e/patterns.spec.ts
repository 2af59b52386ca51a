import {
  actAs,
  addToCart,
  expect,
  press,
  sharedTest as test,
  visit,
  watchScripts,
} from './fixtures'

test("a click zooms the product's picture", async ({ page }) => {
  await visit(page, '/products/everyday-mug')
  const picture = page.getByRole('img', { name: /Everyday Mug/ })
  const before = await picture.boundingBox()

  await picture.click()
  const after = await picture.boundingBox()
  expect(after.width).toBeGreaterThan(2 * before.width)
})

test('the cart slides in, but not for a visitor who asks for less movement', async ({ page }) => {
  await addToCart(page, '/products/everyday-mug')
  await expect(page.getByRole('dialog')).toHaveCSS('animation-duration', '0.001s')

  await page.emulateMedia({ reducedMotion: 'no-preference' })
  await expect(page.getByRole('dialog')).toHaveCSS('animation-duration', '0.2s')
})

test('a buy bar appears once the button has scrolled away', async ({ page }) => {
  await visit(page, '/products/everyday-mug')
  await expect(page.getByTestId('buy-bar')).toBeHidden()

  await page.getByRole('contentinfo').scrollIntoViewIfNeeded()
  await expect(page.getByTestId('buy-bar')).toBeVisible()
})

test('a long page offers the way back to its top', async ({ page }) => {
  await visit(page, '/products')
  await page.mouse.wheel(0, 2000)
  await press(page, 'Back to top')
  await expect.poll(() => page.evaluate(() => window.scrollY)).toBe(0)
})

test('the way back to the top covers nothing in the footer', async ({ page }) => {
  await visit(page, '/products')
  await page.keyboard.press('End')
  const footer = page.getByRole('contentinfo')
  await expect(footer).toBeInViewport({ ratio: 0.99 })

  const theme = await footer.getByLabel('Theme').boundingBox()
  const button = await page.getByRole('button', { name: 'Back to top' }).boundingBox()
  expect(theme.y + theme.height).toBeLessThan(button.y)
})

test('a product page leaves no listener behind', async ({ page, context }) => {
  const devtools = await context.newCDPSession(page)
  async function windowListeners() {
    const { result } = await devtools.send('Runtime.evaluate', { expression: 'window' })
    const { listeners } = await devtools.send('DOMDebugger.getEventListeners', {
      objectId: result.objectId,
    })
    const types = listeners.map(({ type }) => type)
    return types.filter(type => /scroll|resize|mousemove/.test(type)).sort()
  }

  await visit(page, '/products')
  const before = await windowListeners()
  await page.getByRole('link', { name: /Everyday Mug/ }).click()
  await page.getByRole('img', { name: /Everyday Mug/ }).click()
  const during = await windowListeners()
  expect(during.length).toBeGreaterThan(before.length)

  await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Shop' }).click()
  await expect.poll(windowListeners).toEqual(before)
})

test.describe('recently viewed products', () => {
  const recent = page => page.locator('section', { hasText: 'Recently viewed' })

  async function viewTwoProducts(page) {
    await visit(page, '/products/moon-vase')
    await visit(page, '/products/everyday-mug')
    await page.getByRole('contentinfo').scrollIntoViewIfNeeded()
  }

  test('are remembered across page loads', async ({ page }) => {
    await viewTwoProducts(page)
    await expect(recent(page).getByRole('link')).toHaveText([/Moon Vase/])
  })

  test('say when they cannot be loaded, and try again', async ({ page, expected }) => {
    expected.push(/ERR_FAILED/)
    await page.route('**/api/cards?*', route => route.abort())
    await viewTwoProducts(page)
    await expect(recent(page).getByRole('alert')).toContainText('cannot be reached')

    await page.unroute('**/api/cards?*')
    await press(recent(page), 'Try again')
    await expect(recent(page).getByRole('link')).toHaveText([/Moon Vase/])
  })
})

test("following a link cancels the header's search", async ({ page }) => {
  await page.clock.install()
  await visit(page, '/cart')
  await page.clock.pauseAt(Date.now() + 60_000)

  await page.getByRole('searchbox').fill('mug')
  await page.getByRole('link', { name: 'Sign in' }).click()
  await page.clock.resume()
  await page.clock.runFor(1000)

  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible()
  await expect(page.getByRole('searchbox')).toHaveValue('')
})

test('a change of theme with a slow answer does not undo a change of quantity', async ({
  page,
}) => {
  await addToCart(page, '/products/everyday-mug')
  await visit(page, '/cart')
  const held = new Promise(resolve => {
    page.route('**/api/visit', async route => resolve({ route, response: await route.fetch() }))
  })

  await page.getByLabel('Theme').selectOption('dark')
  const { route, response } = await held
  const saved = page.waitForResponse('**/api/cart/items/*')
  await press(page, 'Increase quantity')
  await saved
  await route.fulfill({ response })

  await expect(page.locator('html')).toHaveClass('dark')
  await expect(page.getByRole('spinbutton')).toHaveValue('2')
})

test("an uncaught error shows a notice and reaches the server's log, once", async ({
  page,
  shop,
  expected,
}) => {
  expected.push(/Planted/)
  const body = 'Promise.reject(new Error("Planted")); throw new Error("Planted")'
  await visit(page, '/cart')
  await page.route('**/faulty.js', route => route.fulfill({ contentType: 'text/javascript', body }))
  await page.addScriptTag({ url: '/faulty.js' })

  await expect(page.getByRole('alert').filter({ hasText: 'Something went wrong' })).toHaveCount(1)
  const logLines = () => shop.output.stderr.match(/"message":"Error: Planted".*"page":"cart"/g)
  await expect.poll(logLines).toHaveLength(1)
})

test('the theme is right before any script runs', async ({ browser, shop }) => {
  const backgrounds = { system: 'rgb(23, 20, 18)', light: 'rgb(255, 255, 255)' }
  const member = await shop.member()
  const page = await browser.newPage({ javaScriptEnabled: false, colorScheme: 'dark' })
  await actAs(page, shop, member)

  for (const [theme, background] of Object.entries(backgrounds)) {
    await member.patch('/api/preferences', { theme })
    await page.goto(shop.url)
    await expect(page.locator('body')).toHaveCSS('background-color', background)
  }
  await page.close()
})

test('a language is loaded only when it is chosen', async ({ page, shop }) => {
  const scripts = watchScripts(page)
  async function loadedLanguages() {
    const code = (await scripts()).join()
    return { french: /panier/i.test(code), others: /carrito|购物车/i.test(code) }
  }

  await actAs(page, shop, await shop.admin())
  await visit(page, '/account')
  expect(await loadedLanguages()).toEqual({ french: false, others: false })

  await page.getByRole('main').getByLabel('Language').selectOption('fr')
  await press(page, 'Save preferences')
  await expect(page.locator('html')).toHaveAttribute('lang', 'fr')
  expect(await loadedLanguages()).toEqual({ french: true, others: false })
})

test('money and dates in other languages hydrate cleanly', async ({ page, shop }) => {
  const admin = await shop.admin()
  await admin.patch('/api/preferences', { language: 'fr' })
  await actAs(page, shop, admin)
  await visit(page, '/admin/orders/1')
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Commande')
  await expect(page.getByTestId('total')).toHaveText(/\d,00\s\$US/)

  await visit(page, '/')
  await page.getByRole('contentinfo').getByRole('combobox').first().selectOption('zh')
  await expect(page.locator('html')).toHaveAttribute('lang', 'zh')
  await visit(page, '/admin')
  await expect(page.getByRole('figure')).toContainText(/\d{4}年/)
})
