import { beforeAll, expect, test } from 'vitest'
import { addProduct, changeProduct, execute, useServer } from '../support/db'

const shop = useServer()
const uncached = useServer({ PINECART_PAGE_CACHE: '0' })
let jug
beforeAll(() => {
  jug = addProduct(shop.db, { name: 'Jug', price: 1000, stock: 1 })
})

const stateOf = ({ headers }) => headers.get('x-page-cache')
const page = (path, headers) => shop.guest().page(path, headers)

test('catalogue pages are kept, compressed, by URL, language and theme', async () => {
  for (const [path, headers] of [
    ['/'],
    ['/products'],
    ['/products?sort=name'],
    ['/products/jug'],
    ['/', { 'accept-language': 'fr' }],
    ['/', { cookie: 'theme=dark' }],
  ]) {
    const [first, second] = [await page(path, headers), await page(path, headers)]
    expect([path, stateOf(first), stateOf(second), second.body]).toEqual([
      path,
      'miss',
      'hit',
      first.body,
    ])
    expect(second.headers.get('content-security-policy')).toContain('sha256-')
  }
  for (const encoding of ['br', 'gzip', 'identity']) {
    const { headers, body } = await page('/', { 'accept-encoding': encoding })
    expect([headers.get('content-encoding') ?? 'identity', body]).toEqual([
      encoding,
      expect.stringContaining('Jug'),
    ])
  }
})

test('other pages, errors and a shop with the cache off are not', async () => {
  for (const path of ['/cart', '/login', '/products/nope'])
    expect([path, stateOf(await page(path).then(() => page(path)))]).toEqual([path, null])
  expect(stateOf(await uncached.guest().page('/'))).toBeNull()
})

test('no personal data and no cookie can enter the cache, or be hidden by it', async () => {
  const [member, shopper] = [await shop.member('private@example.com'), shop.guest()]
  await shopper.add(addProduct(shop.db, { name: 'Unlisted Gift' }).variantId, 7)
  // A sign-in that is due for renewal makes the page set a cookie.
  execute(shop.db, 'update sessions set expires_at = expires_at - 5 * 86400000')
  const path = '/products/jug?fresh'
  const own = () => Promise.all([member.page(path), shopper.page(path)])

  expect((await own())[0].headers.get('set-cookie')).toContain('session_token')
  for (const state of ['miss', 'hit']) {
    const answer = await page(path)
    expect([
      stateOf(answer),
      answer.headers.has('set-cookie'),
      /private@|7 items/.test(answer.body),
    ]).toEqual([state, false, false])
  }
  expect((await own()).map(({ body }) => /private@|7 items/.test(body))).toEqual([true, true])
})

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
  const shown = () =>
    Promise.all(
      ['/products', '/products/jug'].map(async path => (await page(path)).body.includes(text)),
    )
  expect(await shown()).toEqual([false, false])
  await change()
  expect(await shown()).toEqual([true, true])
})
