import { PASSWORD } from '../support/server'
import { actAs, addToCart, expect, fill, press, test, visit, watchScripts } from './fixtures'

test('the cart, todos and signing out stay in step across tabs, with no token in storage', async ({
  page,
  context,
  shop,
}) => {
  await actAs(page, shop, await shop.member('member@example.com'))
  const other = await context.newPage()
  await visit(other, '/todos')
  await addToCart(page, '/products/everyday-mug')
  await expect(other.getByRole('link', { name: 'Cart, 1 item' })).toBeVisible()

  await visit(page, '/todos')
  await page.getByPlaceholder('What needs to be done?').fill('In both')
  await page.keyboard.press('Enter')
  await expect(other.getByTestId('todo-title')).toHaveText('In both')
  expect(await page.evaluate(() => [Object.keys(localStorage), document.cookie])).toEqual([
    ['pinecart:recent'],
    '',
  ])

  await page.getByRole('link', { name: 'Account' }).click()
  await press(page, 'Sign out')
  await expect(other).toHaveURL('/')
  await expect(other.getByRole('link', { name: 'Cart, empty' })).toBeVisible()
})

test('an expired sign-in leads to the login and back, but never to another site', async ({
  page,
  context,
  shop,
  expected,
}) => {
  expected.push(/401/)
  await actAs(page, shop, await shop.member('member@example.com'))
  const signIn = () =>
    fill(page, { Email: 'member@example.com', Password: PASSWORD }).then(() =>
      press(page, 'Sign in'),
    )
  await visit(page, '/todos?filter=active')
  await context.clearCookies()
  await page.getByPlaceholder('What needs to be done?').fill('Too late')
  await page.keyboard.press('Enter')
  await signIn()
  await expect(page).toHaveURL('/todos?filter=active')

  await visit(page, '/account')
  await context.clearCookies()
  await page.getByRole('link', { name: 'My todos' }).click()
  await signIn()
  await expect(page).toHaveURL('/todos')

  await visit(page, '/login?redirect=//elsewhere.example')
  await signIn()
  await expect(page).toHaveURL('/account')
})

test('a product page zooms, keeps a buy bar in reach and remembers what was seen, leaving no listener behind', async ({
  page,
  context,
}) => {
  const devtools = await context.newCDPSession(page)
  async function listeners() {
    const { result } = await devtools.send('Runtime.evaluate', { expression: 'window' })
    return (
      await devtools.send('DOMDebugger.getEventListeners', { objectId: result.objectId })
    ).listeners
      .map(({ type }) => type)
      .filter(type => /scroll|resize|mousemove/.test(type))
      .sort()
  }
  await visit(page, '/products/moon-vase')
  await visit(page, '/products')
  const before = await listeners()
  await page.mouse.wheel(0, 2000)
  await press(page, 'Back to top')
  await page.getByRole('link', { name: /Everyday Mug/ }).click()

  const picture = page.getByRole('img', { name: /Everyday Mug/ })
  const { width } = await picture.boundingBox()
  await picture.click()
  expect((await picture.boundingBox()).width).toBeGreaterThan(2 * width)
  expect((await listeners()).length).toBeGreaterThan(before.length)
  await expect(page.getByTestId('buy-bar')).toBeHidden()
  await page.getByRole('contentinfo').scrollIntoViewIfNeeded()
  await expect(page.getByTestId('buy-bar')).toBeVisible()
  await expect(
    page.locator('section', { hasText: 'Recently viewed' }).getByRole('link'),
  ).toHaveText([/Moon Vase/])

  await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Shop' }).click()
  await expect.poll(listeners).toEqual(before)
})

test("an uncaught error shows a notice and reaches the server's log, once", async ({
  page,
  shop,
  expected,
}) => {
  expected.push(/Planted/)
  await visit(page, '/cart')
  await page.route('**/faulty.js', route =>
    route.fulfill({
      contentType: 'text/javascript',
      body: 'Promise.reject(new Error("Planted")); throw new Error("Planted")',
    }),
  )
  await page.addScriptTag({ url: '/faulty.js' })
  await expect(page.getByRole('alert').filter({ hasText: 'Something went wrong' })).toHaveCount(1)
  await expect
    .poll(() => shop.output.stderr.match(/"message":"Error: Planted".*"page":"cart"/g)?.length)
    .toBe(1)
})

test('the theme is right before any script runs', async ({ browser, shop }) => {
  const member = await shop.member('member@example.com')
  const page = await browser.newPage({ javaScriptEnabled: false, colorScheme: 'dark' })
  await actAs(page, shop, member)
  for (const [theme, background] of [
    ['system', 'rgb(23, 20, 18)'],
    ['light', 'rgb(255, 255, 255)'],
  ]) {
    await member.patch('/api/preferences', { theme })
    await page.goto(shop.url)
    await expect(page.locator('body')).toHaveCSS('background-color', background)
  }
  await page.close()
})

test('a language is loaded only when chosen, and its money and dates hydrate cleanly', async ({
  page,
  shop,
}) => {
  const scripts = watchScripts(page)
  const loaded = async pattern => (await scripts()).some(code => pattern.test(code))
  await actAs(page, shop, await shop.admin())
  await visit(page, '/account')
  expect(await loaded(/panier|carrito|购物车/i)).toBe(false)
  await page.getByRole('main').getByLabel('Language').selectOption('fr')
  await press(page, 'Save preferences')
  await expect(page.locator('html')).toHaveAttribute('lang', 'fr')
  expect([await loaded(/panier/i), await loaded(/carrito|购物车/i)]).toEqual([true, false])

  await visit(page, '/admin/orders/1')
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Commande')
  await expect(page.getByTestId('total')).toHaveText(/\d,00\s\$US/)
  await visit(page, '/')
  await page.getByRole('contentinfo').getByRole('combobox').first().selectOption('zh')
  await expect(page.locator('html')).toHaveAttribute('lang', 'zh')
  await visit(page, '/admin')
  await expect(page.getByRole('figure')).toContainText(/\d{4}年/)
})
