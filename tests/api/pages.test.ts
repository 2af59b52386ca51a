import { expect, test } from 'vitest'
import { addProduct, changeProduct, useServer } from '../support/db'

const shop = useServer({ PINECART_URL: 'http://shop.example' })
const page = path => shop.guest().page(path)

test('a product page carries its title, canonical link, Open Graph tags and JSON-LD, with its name as text', async () => {
  const name = 'Jug </script><b>& %s "Co"'
  addProduct(shop.db, {
    name,
    slug: 'jug',
    price: 1999,
    sku: 'J1',
    images: [{ url: '/demo/x.svg', alt: '' }],
    descriptionHtml: '<p>Pours well.</p>',
  })
  const { body } = await page('/products/jug?variant=1')

  expect(body).toMatch(
    /<title>Jug &lt;(\/|&#x2F;)script&gt;&lt;b&gt;&amp; %s &quot;Co&quot; · Pinecart<\/title>/,
  )
  expect(body).toContain('<link rel="canonical" href="http://shop.example/products/jug">')
  expect(body).toContain('<meta property="og:image" content="http://shop.example/demo/x.svg">')
  expect(JSON.parse(/ld\+json[^>]*>(.*?)<\/script>/.exec(body)[1])).toMatchObject({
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

test('what does not exist is a true 404', async () => {
  addProduct(shop.db, { slug: 'secret', status: 'draft' })
  for (const path of [
    '/nope',
    '/products/nope',
    '/products/secret',
    '/products?category=nope',
    '/orders/nope',
  ]) {
    const { status, body } = await page(path)
    expect([path, status, body.includes('Page not found')]).toEqual([path, 404, true])
  }
})

test('a changed slug redirects for good, in any script', async () => {
  const { id } = addProduct(shop.db, { name: 'Чайник' })
  changeProduct(shop.db, id, { slug: '茶壶' })
  const { status, headers } = await page(`/products/${encodeURIComponent('чайник')}`)
  expect([status, decodeURIComponent(headers.get('location'))]).toEqual([301, '/products/茶壶'])
  expect((await page(headers.get('location'))).status).toBe(200)
})

test('the sitemap lists what is on sale, and robots.txt points to it', async () => {
  addProduct(shop.db, { slug: 'listed' })
  addProduct(shop.db, { slug: 'unlisted', status: 'archived' })
  const { body } = await page('/sitemap.xml')
  expect(body).toContain('<loc>http://shop.example/products/listed</loc>')
  expect(body).not.toContain('unlisted')
  expect((await page('/robots.txt')).body).toContain('Sitemap: http://shop.example/sitemap.xml')
})

test('pages rendered at the same time for different visitors never mix their state', async () => {
  const people = await Promise.all(
    Array.from({ length: 6 }, async (_, index) => {
      const person = index % 2 ? await shop.member(`person-${index}@example.com`) : shop.guest()
      await person.add(addProduct(shop.db, { name: `Item-${index}`, status: 'active' }).variantId)
      return person
    }),
  )
  await Promise.all(
    people.flatMap((person, index) =>
      Array.from({ length: 12 }, async (_, round) => {
        const { body } = await person.page(
          ['/cart', '/checkout', index % 2 ? '/account' : '/login'][round % 3],
        )
        expect([...new Set(body.match(/(?:Item|person)-\d/g))].sort()).toEqual(
          index % 2 ? [`Item-${index}`, `person-${index}`] : [`Item-${index}`],
        )
      }),
    ),
  )
})
