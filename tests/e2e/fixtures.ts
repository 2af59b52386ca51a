import { cpSync } from 'node:fs'
import { test as base, expect } from '@playwright/test'
import { newEmail, scratchFolder, startShop } from '../support/server'

export { expect }

const OWN_URL = /^(?:https?:\/\/(?:127\.0\.0\.1|localhost)[:/]|data:|blob:)/

function collectErrors(context, errors) {
  context.on('console', message => {
    const isError = ['error', 'warning'].includes(message.type())
    if (isError) errors.push(`${message.text()} ${message.location().url}`)
  })
  context.on('weberror', error => errors.push(`Uncaught ${error.error().stack}`))
  // No other host can be reached, so every request to one fails.
  context.on('requestfailed', request => {
    if (!OWN_URL.test(request.url()))
      errors.push(`Foreign ${request.resourceType()} ${request.url()}`)
  })
  return context
}

async function withShop(settings, use) {
  const folder = scratchFolder()
  const { SEEDED_DEMO, EMPTY_SHOP } = process.env
  cpSync(settings.PINECART_DEMO === '1' ? SEEDED_DEMO : EMPTY_SHOP, folder, { recursive: true })

  const shop = await startShop({ PINECART_DATA: folder, ...settings })
  await use(shop)
  await shop.stop()
}

/** A test with a shop of its own. */
export const test = base.extend({
  settings: [{ PINECART_DEMO: '1' }, { option: true }],

  shop: ({ settings }, use) => withShop(settings, use),

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  sharedShop: [({}, use) => withShop({ PINECART_DEMO: '1' }, use), { scope: 'worker' }],

  /** An admin, who is also signed in in the browser. */
  async admin({ page, shop }, use) {
    const admin = await shop.admin()
    await actAs(page, shop, admin)
    await use(admin)
  },

  baseURL: ({ shop }, use) => use(shop.url),

  /** Patterns for the console messages and foreign requests that a test causes on purpose. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  expected: ({}, use) => use([]),

  /**
   * Fails the test on any console error or warning (hydration mismatches are such), and on any
   * request to another host.
   */
  watch: [
    async ({ expected }, use) => {
      const errors = []
      await use(context => collectErrors(context, errors))

      const unexpected = errors.filter(error => !expected.some(pattern => pattern.test(error)))
      expect(unexpected).toEqual([])
    },
    { auto: true },
  ],

  context: async ({ context, watch }, use) => use(watch(context)),

  /** Opens a page in another person's browser. */
  async stranger({ browser, baseURL, watch }, use) {
    const context = watch(await browser.newContext({ baseURL }))
    await use(await context.newPage())
    await context.close()
  },
})

/**
 * A test in a demo shop that is already running, which saves a second or two. It may add people,
 * products and orders of its own, and must neither change nor count anything else.
 */
export const sharedTest = test.extend({
  shop({ sharedShop }, use) {
    const shop = Object.create(sharedShop)
    shop.admin = () => sharedShop.admin(newEmail())
    return use(shop)
  },
})

function hydrated(page) {
  return page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
}

export async function visit(page, path) {
  await page.goto(path)
  await hydrated(page)
}

/**
 * Returns a reader of every script that the page asks for from now on. It fetches them again, since
 * Chromium drops the bodies of a page that was left.
 */
export function watchScripts(page) {
  const urls = new Set()
  page.on('request', request => request.url().endsWith('.js') && urls.add(request.url()))
  return () => Promise.all([...urls].map(async url => (await page.request.get(url)).text()))
}

/** Gives a browser the cookies of an API client. */
export function actAs(page, shop, person) {
  return page
    .context()
    .addCookies(
      [...person.cookies].map(([name, value]) => ({ name, value, url: shop.url, httpOnly: true })),
    )
}

/** The shop carries out the next write to this URL, and its answer never arrives. */
export async function loseNextAnswer(page, url) {
  let isLost = false
  await page.route(url, async route => {
    if (isLost || route.request().method() === 'GET') return route.fallback()
    isLost = true
    await route.fetch()
    await route.abort()
  })
}

export async function fill(scope, fields) {
  for (const [label, text] of Object.entries(fields))
    await scope.getByLabel(label, { exact: true }).fill(text)
}

export const press = (scope, name) =>
  scope.getByRole('button', { name, exact: typeof name === 'string' }).click()

export function unfold(page, title) {
  return page.locator('summary').getByText(title, { exact: true }).click()
}

export function openInSidebar(page, name) {
  const sidebar = page.getByRole('navigation', { name: 'Back office' })
  return sidebar.getByRole('link', { name, exact: true }).click()
}

export async function addToCart(page, path) {
  if (path) await visit(page, path)
  const saved = page.waitForResponse('**/api/cart/items')
  await page.getByRole('button', { name: 'Add to cart' }).first().click()
  await saved
}

export async function fillInAddress(page) {
  await page.getByLabel('Country').selectOption('US')
  await page.getByRole('combobox', { name: 'State', exact: true }).selectOption('OR')
  await fill(page, {
    Email: 'shopper@example.com',
    'Full name': 'Test Shopper',
    'Street address': '1 Example Street',
    City: 'Springfield',
    'ZIP code': '97477',
  })
}

/** From the checkout's first step to its last, in a shop with one shipping method. */
export async function reachPayment(page) {
  await fillInAddress(page)
  await press(page, 'Continue to payment')
}

export async function checkOut(page) {
  await page.getByRole('link', { name: 'Checkout' }).click()
  await reachPayment(page)
  await press(page, 'Buy now')
  await expect(page.getByText('Thank you for your order')).toBeVisible()
}

/** A fixture for a server of the tests' own, such as the stand-in for Stripe. */
export function service(start) {
  return async ({ expected: _ }, use) => {
    const server = await start()
    await use(server)
    server.stop()
  }
}
