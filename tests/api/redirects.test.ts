import { readFileSync } from 'node:fs'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { ensureCategory } from '#domain/catalog/categories'
import { isOwnPath } from '#domain/content/old-paths'
import { addProduct, useServer, value } from '../support/db'
import { sources } from '../support/sources'
import { inviteStaff } from '../support/staff'
import { refusal } from '../support/visitor'

let admin
const shop = useServer()

beforeAll(async () => {
  admin = await shop.admin()
  addProduct(shop.db, { name: 'Jug', categoryIds: [ensureCategory(shop.db, ['Kitchen', 'Jugs'])] })
  addProduct(shop.db, { name: '茶碗' })
  addProduct(shop.db, { name: 'Secret', status: 'draft' })
  await admin.post('/api/admin/pages', { title: 'Refund policy', bodyHtml: '' })
})

async function follow(path) {
  const { status, headers } = await shop.guest().get(path)
  return status === 301 ? headers.get('location') : status
}

function addRedirect(from, to) {
  return admin.post('/api/admin/redirects', { from, to })
}

test.each([
  ['/collections/sale/products/jug?variant=7', '/products/jug'],
  ['/product/Jug/', '/products/jug'],
  ['/shop/p/jug', '/products/jug'],
  ['/product-page/%E8%8C%B6%E7%A2%97', '/products/%E8%8C%B6%E7%A2%97'],
  ['/collections/jugs', '/products?category=jugs'],
  ['/product-category/kitchen/jugs/page/2/', '/products?category=jugs'],
  ['/collections/gone', '/products'],
  ['/collections/all', '/products'],
  ['/search?q=Blue+Jug', '/products?q=Blue+Jug'],
  ['/account/login', '/login'],
  ['/my-account/', '/account'],
  ['/policies/refund-policy', '/pages/refund-policy'],
  ['/policies/none', 404],
  ['/product/secret/', 404],
  ['/products/jug', 200],
])('%s gives %s with no set-up', async (path, expected) => {
  expect(await follow(path)).toBe(expected)
})

test('every page of the app counts as the shop’s own', () => {
  const routes = sources(['app/pages']).map(
    ({ path }) => path.replace(/^app\/pages|(\/index)?\.vue$/g, '') || '/',
  )
  const fixed = routes.filter(route => !route.includes('[slug]'))
  expect(fixed.filter(route => !isOwnPath(shop.db, route))).toEqual([])
})

describe('a redirect', () => {
  test('is one hop through others, and never hides a page', async () => {
    await addRedirect('/Old.html', '/products/older-jug')
    await addRedirect('/products/older-jug', '/collections/x/products/jug')
    await addRedirect('/products/jug', '/cart')
    expect(await follow('/collections/all/products/older-jug')).toBe('/products/jug')
    expect(await follow('/old.html')).toBe('/products/jug')
    expect(await follow('/products/jug')).toBe(200)
  })

  test('carries a campaign’s parameters along, before the target’s fragment', async () => {
    await addRedirect('https://old.example/spring?utm_source=pasted', '/products?category=jugs#top')

    expect(await follow('/spring?utm_source=News&category=x')).toBe(
      '/products?category=jugs&utm_source=News#top',
    )
    expect(await follow('/product/jug/?gclid=Ab')).toBe('/products/jug?gclid=Ab')
  })

  test('from the home page with a parameter fires, though that page was cached', async () => {
    await shop.guest().page('/?p=12')
    await addRedirect('/?p=12', '/products/jug')

    const { headers } = await shop.guest().page('/?p=12')
    expect(headers.get('location')).toBe('/products/jug')
    expect(await follow('/?p=120')).toBe(200)
  })

  test('with parameters fits them in any order and among others, and the closest counts', async () => {
    await addRedirect('/index.php?id=7', '/products/jug')
    await addRedirect('/index.php?id=7&tab=terms', '/pages/refund-policy')

    expect(await follow('/index.php?utm_source=a&id=7')).toBe('/products/jug?utm_source=a')
    expect(await follow('/index.php?tab=terms&id=7')).toBe('/pages/refund-policy')
    expect(await follow('/index.php?id=70')).toBe(404)
  })

  test('may lead to another site, in any script', async () => {
    await addRedirect('/blog', 'https://blog.example/grüße?a=%20')
    expect(await follow('/blog')).toBe('https://blog.example/gr%C3%BC%C3%9Fe?a=%20')
  })

  test('is refused if it loops, is there already, or leads to no address', async () => {
    await addRedirect('/a', '/b')
    expect(refusal(await addRedirect('/b', '/A/'))).toBe('400 redirect_loop')
    expect(refusal(await addRedirect('/a/', '/c'))).toBe('409 redirect_taken')
    expect(refusal(await addRedirect('/d', 'javascript:alert(1)'))).toBe('400 invalid_input')
  })
})

describe('missing addresses', () => {
  async function listed() {
    const { body } = await admin.get('/api/admin/missing-paths')
    return body.map(({ path, hits }) => `${path} ${hits}`)
  }

  test('are listed by their hits, without queries or orders’ links, until they have a redirect', async () => {
    for (const path of ['/lost?key=1', '/Lost/', '/lost', '/orders/wrong-token']) await follow(path)
    expect((await listed())[0]).toBe('/lost 3')
    expect((await listed()).join()).not.toContain('token')

    await addRedirect('/lost', '/')
    expect(await listed()).not.toContain('/lost 3')
  })

  test('are bounded, and the most hit stay', async () => {
    for (const path of ['/often', '/often']) await follow(path)
    shop.db.$client.exec(`
      with recursive numbers(i) as (select 1 union all select i + 1 from numbers where i < 600)
      insert into missing_paths (path, hits) select '/scan-' || i, 1 from numbers`)
    await follow('/one-more')

    expect((await listed())[0]).toBe('/often 2')
    expect(value(shop.db, 'select count(*) from missing_paths')).toBe(500)
  })
})

test('an editor imports no orders', async () => {
  const editor = await inviteStaff(shop, admin, 'editor')
  const { body } = await editor.post(
    '/api/admin/imports',
    readFileSync('tests/fixtures/shopify-orders.csv'),
  )
  const path = `/api/admin/imports/${body.id}`
  expect(refusal(await editor.post(`${path}/preview`, {}))).toBe('403 import_needs_admin')

  await editor.post(`${path}/start`, {})
  await vi.waitFor(async () => expect((await editor.get(path)).body.state).toBe('failed'), 20_000)
  expect(value(shop.db, 'select count(*) from orders')).toBe(0)
})
