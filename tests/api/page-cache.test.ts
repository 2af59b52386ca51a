import { beforeAll, expect, test } from 'vitest'
import { DAY } from '#platform/time'
import { addProduct, changeProduct, execute, useServer } from '../support/db'

const shop = useServer()
const shopWithoutCache = useServer({ PINECART_PAGE_CACHE: '0' })
let jug

beforeAll(() => {
  jug = addProduct(shop.db, { name: 'Jug', price: 1000, stock: 1 })
})

function cacheStateOf({ headers }) {
  return headers.get('x-page-cache')
}

function guestPage(path, headers) {
  return shop.guest().page(path, headers)
}

test.each([
  ['/', {}],
  ['/products', {}],
  ['/products?sort=name', {}],
  ['/products/jug', {}],
  ['/', { 'accept-language': 'fr' }],
  ['/', { cookie: 'theme=dark' }],
])('catalogue pages are kept by URL, language and theme: %s with %j', async (path, headers) => {
  const first = await guestPage(path, headers)
  const second = await guestPage(path, headers)

  expect(cacheStateOf(first)).toBe('miss')
  expect(cacheStateOf(second)).toBe('hit')
  expect(second.body).toBe(first.body)
  expect(second.headers.get('content-security-policy')).toContain('sha256-')
  expect([...second.headers.keys()]).toEqual([...first.headers.keys()])
})

test.each(['br', 'gzip', 'identity'])('a page is served in the encoding %s', async encoding => {
  const { headers, body } = await guestPage('/', { 'accept-encoding': encoding })

  expect(headers.get('content-encoding') ?? 'identity').toBe(encoding)
  expect(body).toContain('Jug')
})

test.each(['/cart', '/login', '/products/nope'])('%s is not kept', async path => {
  await guestPage(path)
  const second = await guestPage(path)
  expect(cacheStateOf(second)).toBeNull()
})

test('the cache can be turned off', async () => {
  const page = await shopWithoutCache.guest().page('/')
  expect(cacheStateOf(page)).toBeNull()
})

test('no personal data and no cookie can enter the cache, or be hidden by it', async () => {
  const PERSONAL_DATA = /private@|7 items/
  const path = '/products/jug?fresh'

  const member = await shop.member('private@example.com')
  const shopper = shop.guest()
  const gift = addProduct(shop.db, { name: 'Unlisted Gift' })
  await shopper.add(gift.variantId, 7)
  // A sign-in that is due for renewal makes the page set a cookie.
  execute(shop.db, 'update sessions set expires_at = expires_at - ?', 5 * DAY)

  const [memberPage] = await Promise.all([member.page(path), shopper.page(path)])
  expect(memberPage.headers.get('set-cookie')).toContain('session_token')

  for (const state of ['miss', 'hit']) {
    const page = await guestPage(path)
    expect(cacheStateOf(page)).toBe(state)
    expect(page.headers.has('set-cookie')).toBe(false)
    expect(page.body).not.toMatch(PERSONAL_DATA)
  }

  for (const person of [member, shopper]) {
    const page = await person.page(path)
    expect(page.body).toMatch(PERSONAL_DATA)
  }
})

async function pagesShowing(text) {
  const list = await guestPage('/products')
  const product = await guestPage('/products/jug')
  return { list: list.body.includes(text), product: product.body.includes(text) }
}

test.each([
  ['a price', () => changeProduct(shop.db, jug.id, {}, { price: 1234 }), '$12.34'],
  ['the last unit', () => shop.guest().buy(jug.variantId), 'Sold out'],
  [
    'a setting',
    () => execute(shop.db, `update settings set name = 'Renamed Shop'`),
    'Renamed Shop',
  ],
  [
    'a new page',
    () => execute(shop.db, `insert into pages (slug, title) values ('terms', 'Small Print')`),
    'Small Print',
  ],
])('%s shows on the next request, whichever process changed it', async (_, change, text) => {
  expect(await pagesShowing(text)).toEqual({ list: false, product: false })
  await change()
  expect(await pagesShowing(text)).toEqual({ list: true, product: true })
})

test('a change shows on the next request while other visitors keep the cache busy', async () => {
  let isOver = false
  async function keepVisiting() {
    while (!isOver) await guestPage('/products')
  }
  const visitors = Array.from({ length: 4 }, keepVisiting)

  const names = Array.from({ length: 10 }, (_, index) => `Busy Shop ${index}`)
  const shownNames = []
  for (const name of names) {
    execute(shop.db, 'update settings set name = ?', name)
    const { body } = await guestPage('/products')
    shownNames.push(/Busy Shop \d/.exec(body)?.[0])
  }
  isOver = true
  await Promise.all(visitors)

  expect(shownNames).toEqual(names)
})
