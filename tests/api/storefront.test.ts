import { SaxesParser } from 'saxes'
import { beforeAll, describe, expect, test } from 'vitest'
import { ensureCategory } from '#domain/catalog/categories'
import { NEW_SECTIONS } from '#shared/content/sections'
import { addProduct, execute, useServer } from '../support/db'
import { changeSettings } from '../support/staff'
import { refusal } from '../support/visitor'

const shop = useServer()
let admin
let shirt
const categoryIds = {}

beforeAll(async () => {
  admin = await shop.admin()
  for (const [name, size] of Object.entries({ A: 1, B: 1, C: 2, D: 3, E: 4, F: 5, G: 6 })) {
    categoryIds[name] = ensureCategory(shop.db, [name])
    for (let count = 0; count < size; count++) {
      const images = [{ url: '/demo/a.svg', alt: '' }]
      addProduct(shop.db, { name: `${name}${count}`, images, categoryIds: [categoryIds[name]] })
    }
  }

  shirt = addProduct(shop.db, {
    name: 'Shirt </script> & ]]>',
    vendor: 'Acme',
    descriptionHtml: '<p>Soft\u000B &amp; warm</p>',
    categoryIds: [ensureCategory(shop.db, ['G', 'Shirts'])],
    optionNames: ['Größe'],
    variants: [
      { options: ['S'], price: 1500, compareAt: 2000, barcode: '4006381333931' },
      { options: ['M'], price: 2000, stock: 0, barcode: '4006381333932' },
      { options: ['L'], price: null },
    ],
  })
  addProduct(shop.db, { name: 'Hidden', status: 'draft' })
})

async function get(path) {
  const { body } = await shop.guest().get(path)
  return body
}

async function pageAt(path) {
  const { body } = await shop.guest().page(path)
  return body
}

function save(values) {
  return admin.put('/api/admin/storefront', values)
}

describe('with nothing set', () => {
  test('the header has the largest categories, with those inside them', async () => {
    const { header } = (await get('/api/visit')).shop.menus

    expect(header.map(item => item.label)).toEqual(['', 'G', 'F', 'E', 'D', 'C'])
    expect(header[1].children).toEqual([{ label: 'Shirts', link: '/products?category=shirts' }])
  })

  test('the home page opens with a product of each, and has a row for the three largest', async () => {
    const [banner, mosaic, tiles, ...rows] = await get('/api/sections')

    expect(banner.kind).toBe('banner')
    expect(mosaic.products.map(card => card.name)).toEqual(['G5', 'F4', 'E3', 'D2', 'C1'])
    expect(tiles.categories.map(tile => tile.name).join('')).toBe('GFEDCAB')
    expect(rows.map(row => row.category.name)).toEqual(['G', 'F', 'E'])
  })
})

test('a category has its place, words and picture, and keeps them in a save that omits them', async () => {
  const path = `/api/admin/categories/${categoryIds.B}`
  const words = {
    description: 'All <b>bees</b>',
    searchTitle: 'Buy bees',
    searchDescription: 'Buzz',
  }
  await admin.put(path, {
    name: 'B',
    parentId: null,
    position: 1,
    imageUrl: '/demo/b.svg',
    ...words,
  })
  await admin.put(path, { name: 'B', parentId: null })

  expect((await get('/api/categories'))[0].name).toBe('B')
  expect((await get('/api/sections'))[2].categories[0]).toMatchObject({
    name: 'B',
    imageUrl: '/demo/b.svg',
  })
  const html = await pageAt('/products?category=b')
  expect(html).toContain('<title>Buy bees · Pinecart</title>')
  expect(html).toContain('<meta name="description" content="Buzz">')
  expect(html).toContain('All &lt;b&gt;bees&lt;/b&gt;')
})

test('staff find a category without its accents', async () => {
  await admin.post('/api/admin/categories', { name: 'Épicerie 10', parentId: null })
  for (const q of ['epic', 'ÉPICERIE 1']) {
    const { body } = await admin.get(`/api/admin/categories?q=${q}`)
    expect(body.items).toMatchObject([{ name: 'Épicerie 10' }])
  }
})

test('a page has a search title and description', async () => {
  await admin.post('/api/admin/pages', {
    title: 'Care',
    bodyHtml: '<p>Wash cold</p>',
    searchTitle: 'How to wash',
  })
  const html = await pageAt('/pages/care')

  expect(html).toContain('<title>How to wash · Pinecart</title>')
  expect(html).toContain('<meta name="description" content="Wash cold">')
})

test('a preview saves nothing, and a save reaches the cached page in its order', async () => {
  const sections = [
    { ...NEW_SECTIONS.text, title: 'Our story' },
    { ...NEW_SECTIONS.products, source: 'chosen', productIds: [3, 999, 1] },
    { ...NEW_SECTIONS.products, source: 'category', categoryId: 999 },
  ]
  const preview = await admin.post('/api/admin/storefront/preview', {
    sections,
  })
  expect(preview.body).toMatchObject([{ kind: 'text' }, { products: [{ id: 3 }, { id: 1 }] }])
  expect(await pageAt('/')).not.toContain('Our story')

  await save({ sections, announcement: 'Free <shipping>' })
  expect(await pageAt('/')).toMatch(/Free &lt;shipping&gt;.*Our story.*C0.*A0/s)
})

test('a menu hides links that lead nowhere, and saving it keeps the home page', async () => {
  const gone = { label: 'Gone', link: '/pages/gone' }
  const care = { label: 'Care', link: '/pages/care' }
  const headerMenu = [
    { label: 'Help', link: '', children: [gone, care] },
    { label: 'Empty', link: '/products?category=none', children: [gone] },
  ]
  const { body } = await save({ headerMenu })

  expect(body.values.announcement).toBe('Free <shipping>')
  expect((await get('/api/visit')).shop.menus.header).toEqual([
    { label: 'Help', link: '', children: [care] },
  ])
})

test.each(['javascript:alert(1)', '//example.com', 'about us'])(
  'the link %j is refused at its field',
  async link => {
    const { body } = await save({ footerMenu: [{ label: 'Link', link, children: [] }] })
    expect(Object.keys(body.data.fields)).toEqual(['footerMenu.0.link'])
  },
)

test('a save from a stale form is refused', async () => {
  expect(refusal(await save({ version: 1, announcement: '' }))).toBe('409 stale')
})

test('filters are in the server’s page, with their counts and what is chosen', async () => {
  const html = await pageAt('/products?option=Größe:S')

  expect(html).toMatch(/checked[^>]*><!----><bdi>S<\/bdi><span>1</)
  expect(html).toContain(`?variant=${shirt.variantId}"`)
})

test('a list brings its category and filters only when asked', async () => {
  const plain = await get('/api/products?category=g')
  const withFilters = await get('/api/products?category=g&include=filters')
  const { category, filters } = await get('/api/catalog?category=g')

  expect(plain).not.toHaveProperty('filters')
  expect(filters).not.toEqual([])
  expect(withFilters).toEqual({ ...plain, category, filters })
})

describe('related products', () => {
  test.each([
    ['f4', ['F3', 'F2', 'F1', 'F0']],
    ['g0', ['Shirt </script> & ]]>', 'G5', 'G4', 'G3']],
    ['c0', ['C1', 'Shirt </script> & ]]>', 'G5', 'G4']],
  ])('of %s are the newest of its category, then of the shop', async (slug, names) => {
    const { related } = await get(`/api/products/${slug}?include=related`)

    expect(related.map(product => product.name)).toEqual(names)
    expect(await get(`/api/products/${slug}/related`)).toEqual(related)
  })

  test('come with a product only when asked', async () => {
    expect(await get('/api/products/f4')).not.toHaveProperty('related')
  })

  test('are links in the server’s page', async () => {
    expect(await pageAt('/products/f4')).toContain('<a href="/products/f3" class="card"')
  })
})

test('an option without its name is refused, with an example', async () => {
  const { data } = await get('/api/products?option=Red')
  expect(data.fields['option.0']).toContain('Colour:Red')
})

test('the structured data has the breadcrumbs and the variants', async () => {
  const html = await pageAt(`/products/${shirt.slug}`)
  const scripts = [...html.matchAll(/ld\+json"[^>]*>(.*?)<\/script>/g)]
  const [group, breadcrumbs] = scripts.map(([, json]) => JSON.parse(json))

  expect(breadcrumbs.itemListElement.map(item => item.name)).toEqual([
    'Shop',
    'G',
    'Shirts',
    shirt.name,
  ])
  expect(group).toMatchObject({
    '@type': 'ProductGroup',
    variesBy: ['https://schema.org/size'],
    hasVariant: [
      { size: 'S', gtin: '4006381333931', offers: [{ price: '15.00' }] },
      { size: 'M', offers: [{ availability: 'https://schema.org/OutOfStock' }] },
      { size: 'L', offers: [] },
    ],
  })
})

/** A strict parser, which throws on anything that is not XML. */
function readItems(xml) {
  const items = []
  const parser = new SaxesParser({ xmlns: true })
  let element
  parser.on('opentag', ({ name }) => {
    element = name
    if (name === 'item') items.push({})
  })
  parser.on('text', text => {
    if (items.length > 0 && text.trim()) items.at(-1)[element] = text
  })
  parser.write(xml).close()
  return items
}

test('the Google feed has an item for each variant that has a price', async () => {
  const items = readItems(await get('/feeds/google.xml'))
  const [small, medium] = items.slice(-2)

  expect(items).toHaveLength(24)
  expect(small).toMatchObject({
    title: `${shirt.name} (S)`,
    description: 'Soft & warm',
    'g:price': '20.00 USD',
    'g:sale_price': '15.00 USD',
    'g:availability': 'in_stock',
    'g:gtin': '4006381333931',
    'g:size': 'S',
    'g:product_type': 'G > Shirts',
    'g:item_group_id': medium['g:item_group_id'],
  })
  expect(medium['g:availability']).toBe('out_of_stock')
  expect(medium).not.toHaveProperty('g:identifier_exists')
  expect(items[0]['g:image_link']).toMatch(/^http:.*\/demo\/a\.svg$/)
})

test('a sale starts and ends by itself, cached pages included', async () => {
  const sale = {
    name: 'Later',
    rate: 50_000,
    startsOn: '2999-01-01',
    endsOn: null,
    categoryIds: [],
    productIds: [1],
  }
  await admin.post('/api/admin/sales', sale)
  const isReduced = async () => (await pageAt('/products/a0')).includes('$5.00')
  expect(await isReduced()).toBe(false)

  // In place of waiting for the day. No trigger sees these writes.
  execute(shop.db, `update sales set starts_on = '2000-01-01'`)
  await expect.poll(isReduced, { timeout: 10_000 }).toBe(true)
  execute(shop.db, `update sales set ends_on = '2000-01-02'`)
  await expect.poll(isReduced, { timeout: 10_000 }).toBe(false)
})

test('turning consumer rules on applies the price history to what is struck through', async () => {
  execute(
    shop.db,
    'insert into price_history (variant_id, price) values (?, 1700)',
    shirt.variantId,
  )
  const { values } = (await admin.get('/api/admin/settings')).body
  await admin.put('/api/admin/settings', { ...values, consumerRules: true })

  const struckPrice = async () => (await get(`/api/products/${shirt.slug}`)).variants[0].compareAt
  await expect.poll(struckPrice, { timeout: 10_000 }).toBe(1700)
})

async function whatIsSaidOf({ slug, variantId }) {
  const page = await pageAt(`/products/${slug}`)
  const [, json] = /ld\+json"[^>]*>(.*?)<\/script>/.exec(page)
  const items = readItems(await get('/feeds/google.xml'))
  const item = items.find(candidate => candidate['g:id'] === String(variantId))
  return { page, offer: JSON.parse(json).offers[0], item }
}

test('a backorder is in stock only until its last unit has sold', async () => {
  const kettle = addProduct(shop.db, { name: 'Kettle', stock: 1, backorder: true })
  const before = await whatIsSaidOf(kettle)
  await shop.guest().buy(kettle.variantId)
  const after = await whatIsSaidOf(kettle)

  expect(before.page).toContain('In stock')
  expect(after.page).toContain('On backorder')
  expect(after.page).not.toMatch(/>\s*In stock/)
  expect(after.offer.availability).toBe('https://schema.org/BackOrder')
  expect(after.item['g:availability']).toBe('out_of_stock')
})

test('the feed leaves out a free sample, and a barcode that a shop has made itself', async () => {
  const sample = addProduct(shop.db, { name: 'Sample', price: 0 })
  const cheese = addProduct(shop.db, { name: 'Cheese', variants: [{ barcode: '2000000000008' }] })

  expect((await whatIsSaidOf(sample)).item).toBeUndefined()
  expect((await whatIsSaidOf(cheese)).item).not.toHaveProperty('g:gtin')
})

test.each([
  { country: 'DE', price: '11.90' },
  { country: 'CA', price: '10.00' },
])('with net prices, search engines are told $price in $country', async ({ country, price }) => {
  const pan = addProduct(shop.db, { name: 'Pan', price: 1000 })
  await changeSettings(admin, { country, pricesIncludeTax: false })
  await whatIsSaidOf(pan)
  await admin.post('/api/admin/taxes', { name: 'VAT', country, rate: 19_000 })

  const { page, offer, item } = await whatIsSaidOf(pan)
  expect({ offer: offer.price, feed: item['g:price'] }).toEqual({
    offer: price,
    feed: `${price} USD`,
  })
  expect(page).toContain(`$${price}`)
})
