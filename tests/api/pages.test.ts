import { beforeAll, describe, expect, test } from 'vitest'
import { addProduct, changeProduct, useServer } from '../support/db'

const shop = useServer({ PINECART_URL: 'http://shop.example' })

function guestPage(path) {
  return shop.guest().page(path)
}

describe('a product page', () => {
  const name = 'Jug </script><b>& %s "Co"'
  let html

  beforeAll(async () => {
    addProduct(shop.db, {
      name,
      slug: 'jug',
      price: 1999,
      sku: 'J1',
      images: [{ url: '/demo/x.svg', alt: '' }],
      descriptionHtml: '<p>Pours well.</p>',
    })
    const page = await guestPage('/products/jug?variant=1')
    html = page.body
  })

  test('has its name, as text, in the title', () => {
    expect(html).toMatch(
      /<title>Jug &lt;(\/|&#x2F;)script&gt;&lt;b&gt;&amp; %s &quot;Co&quot; · Pinecart<\/title>/,
    )
  })

  test('carries its canonical link and Open Graph tags', () => {
    expect(html).toContain('<link rel="canonical" href="http://shop.example/products/jug">')
    expect(html).toContain('<meta property="og:image" content="http://shop.example/demo/x.svg">')
  })

  test('has its name, as text, in the data for the browser', () => {
    const [, payload] = /id="__NUXT_DATA__">(.*?)<\/script>/.exec(html)
    expect(JSON.parse(payload)).toContain(name)
  })

  test('carries JSON-LD', () => {
    const [, jsonLd] = /ld\+json[^>]*>(.*?)<\/script>/.exec(html)

    expect(JSON.parse(jsonLd)).toMatchObject({
      name,
      description: 'Pours well.',
      offers: [
        {
          sku: 'J1',
          price: '19.99',
          priceCurrency: 'USD',
          availability: 'https://schema.org/InStock',
        },
      ],
    })
  })
})

test('what does not exist is a true 404', async () => {
  addProduct(shop.db, { slug: 'secret', status: 'draft' })
  const paths = [
    '/nope',
    '/products/nope',
    '/products/secret',
    '/products?category=nope',
    '/orders/nope',
  ]

  for (const path of paths) {
    const { status, body } = await guestPage(path)
    expect(status, path).toBe(404)
    expect(body, path).toContain('Page not found')
  }
})

test.each([
  { path: '/Products', status: 200, location: null },
  { path: '/%70roducts', status: 200, location: null },
  { path: '/ADMIN/orders', status: 302, location: '/login?redirect=/ADMIN/orders' },
  { path: '/admin/nope', status: 404, location: null },
])('the server finds the routes for $path', async ({ path, ...expected }) => {
  const { status, headers } = await guestPage(path)
  expect({ status, location: headers.get('location') }).toEqual(expected)
})

test('a changed slug redirects for good, in any script', async () => {
  const { id } = addProduct(shop.db, { name: 'Чайник' })
  changeProduct(shop.db, id, { slug: '茶壶' })

  const redirect = await guestPage(`/products/${encodeURIComponent('чайник')}`)
  const location = redirect.headers.get('location')
  expect(redirect.status).toBe(301)
  expect(decodeURIComponent(location)).toBe('/products/茶壶')

  const target = await guestPage(location)
  expect(target.status).toBe(200)
})

test('the sitemap lists what is on sale', async () => {
  addProduct(shop.db, { slug: 'listed' })
  addProduct(shop.db, { slug: 'unlisted', status: 'archived' })

  const { body } = await guestPage('/sitemap.xml')
  expect(body).toContain('<loc>http://shop.example/products/listed</loc>')
  expect(body).not.toContain('unlisted')
})

test('robots.txt points to the sitemap', async () => {
  const { body } = await guestPage('/robots.txt')
  expect(body).toContain('Sitemap: http://shop.example/sitemap.xml')
})

/**
 * A member or a guest with an item of their own in the cart, and the names that are theirs to see.
 */
async function numberedVisitor(number) {
  const isMember = number % 2 === 1
  const person = isMember ? await shop.member(`person-${number}@example.com`) : shop.guest()

  const { variantId } = addProduct(shop.db, { name: `Item-${number}` })
  await person.add(variantId)

  const ownNames = [`Item-${number}`]
  if (isMember) ownNames.push(`person-${number}`)

  const paths = ['/cart', '/checkout', isMember ? '/account' : '/login']
  return { person, ownNames, paths }
}

async function expectOnlyOwnNames({ person, ownNames }, path) {
  const { body } = await person.page(path)
  const names = new Set(body.match(/(?:Item|person)-\d/g))
  expect([...names].sort()).toEqual(ownNames)
}

test('pages rendered at the same time for different visitors never mix their state', async () => {
  const visitors = await Promise.all([0, 1, 2, 3, 4, 5].map(numberedVisitor))

  const checks = []
  for (let round = 0; round < 4; round++) {
    for (const visitor of visitors) {
      checks.push(...visitor.paths.map(path => expectOnlyOwnNames(visitor, path)))
    }
  }
  await Promise.all(checks)
})
