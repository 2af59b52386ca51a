import sharp from 'sharp'
import { beforeAll, describe, expect, test } from 'vitest'
import { stockOf, useServer } from '../support/db'
import { picture, productValues } from '../support/staff'
import { refusal } from '../support/visitor'

const shop = useServer()
let admin

beforeAll(async () => {
  admin = await shop.admin()
})

/** A product with ten in stock, as its form opens. */
async function createProduct(changes) {
  const { body } = await admin.post('/api/admin/products', productValues(changes))
  return { id: body.id, values: body.values, variantId: body.values.variants[0].id }
}

/** Saves the form as it was opened, with some changes. */
function saveForm({ id, values }, changes, variantChanges = {}) {
  const variant = { ...values.variants[0], ...variantChanges }
  return admin.put(`/api/admin/products/${id}`, { ...values, ...changes, variants: [variant] })
}

async function storedValuesOf({ id }) {
  const { body } = await admin.get(`/api/admin/products/${id}`)
  return body.values
}

test('of two people editing one product, the second is told and changes nothing', async () => {
  const product = await createProduct()
  await saveForm(product, { name: 'First' })
  const second = await saveForm(product, { name: 'Second' })

  expect(refusal(second)).toBe('409 stale')
  expect(await storedValuesOf(product)).toMatchObject({ name: 'First' })
})

describe('stock', () => {
  function adjustStock({ variantId }, change, reason, note = '') {
    return admin.post('/api/admin/stock', { variantId, change, reason, note })
  }

  test.each([
    ['left alone', 10, 7],
    ['raised by 5', 15, 12],
    ['set to 0', 0, 0],
  ])('sold during an edit stays sold when the field was %s', async (_, stock, expected) => {
    const product = await createProduct()
    await shop.guest().buy(product.variantId, 3)

    const saved = await saveForm(product, { name: 'Edited' }, { stock })
    expect(saved.status).toBe(200)
    expect(stockOf(shop.db, product.variantId)).toBe(expected)
  })

  test('keeps a history with reasons, and cannot be adjusted below zero', async () => {
    const product = await createProduct()
    await shop.guest().buy(product.variantId, 2)
    await adjustStock(product, -1, 'damaged', 'Dropped')

    const tooMany = await adjustStock(product, -8, 'counted')
    expect(refusal(tooMany)).toBe('400 stock_below_zero')

    const { body: history } = await admin.get(`/api/admin/products/${product.id}/stock`)
    expect(history.items).toMatchObject([
      { change: -1, reason: 'damaged', note: 'Dropped', actor: 'owner' },
      { change: -2, reason: 'sale' },
      { change: 10, reason: 'initial' },
    ])
  })
})

describe('scripts are removed on the way in', () => {
  const html =
    '<p onclick="x()">Fine</p><script>x()</script><img src="a.png" onerror="x()"><a href="javascript:x()">link</a><svg onload="x()"></svg><iframe srcdoc="x"></iframe>'
  const cleanHtml = '<p>Fine</p><img src="a.png" alt="" /><a>link</a>'

  test('from a description', async () => {
    const { values } = await createProduct({ descriptionHtml: html })
    expect(values.descriptionHtml).toBe(cleanHtml)
  })

  test('from a page', async () => {
    await admin.post('/api/admin/pages', { title: 'Terms', bodyHtml: html })
    const { body: page } = await shop.guest().get('/api/pages/terms')
    expect(page.bodyHtml).toBe(cleanHtml)
  })
})

describe('pictures', () => {
  function upload(name, bytes) {
    return admin.post(`/api/admin/pictures?name=${name}`, bytes)
  }

  async function fetchSrcsetEntry(entry) {
    const [url] = entry.split(' ')
    const { bytes } = await shop.guest().get(url)
    const { format, width } = await sharp(bytes).metadata()
    return { format, width }
  }

  async function cutShort() {
    const bytes = await picture()
    return bytes.subarray(0, 2000)
  }

  test('are stored as WebP in several sizes and served with srcset', async () => {
    const bytes = await picture()
    const { body: uploaded } = await upload('jug.png', bytes)
    await createProduct({ slug: 'pictured', images: [{ url: uploaded.url, alt: 'A jug' }] })

    const page = await shop.guest().page('/products/pictured')
    const [, srcset] = /srcset="([^"]+)"/.exec(page.body)
    const served = await Promise.all(srcset.split(', ').map(fetchSrcsetEntry))

    expect(served).toEqual([
      { format: 'webp', width: 160 },
      { format: 'webp', width: 480 },
      { format: 'webp', width: 960 },
      { format: 'webp', width: 1600 },
    ])
  })

  test('are all that /uploads serves', async () => {
    const { status } = await shop.guest().get('/uploads/..%2Fsecret')
    expect(status).toBe(404)
  })

  test.each([
    ['notes.png', () => Buffer.from('not a picture'), '400 not_a_picture'],
    ['empty.png', () => Buffer.alloc(0), '400 not_a_picture'],
    [
      'logo.svg',
      () => Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'),
      '400 not_a_picture',
    ],
    ['cut.png', cutShort, '400 not_a_picture'],
    ['heavy.png', () => Buffer.alloc(21 * 1024 * 1024), '413 file_too_large'],
    ['vast.png', () => picture(12_000, 10_100), '413 too_many_pixels'],
  ])('%s is refused by name', async (name, makeBytes, error) => {
    const bytes = await makeBytes()
    const answer = await upload(name, bytes)

    expect(refusal(answer)).toBe(error)
    expect(answer.body.message).toContain(name)
  })
})

test('a duplicate is a draft without SKU or stock', async () => {
  const { id } = await createProduct({ name: 'Original', variant: { sku: 'O-1' } })
  const { body: copy } = await admin.post(`/api/admin/products/${id}/duplicate`)

  expect(await storedValuesOf(copy)).toMatchObject({
    name: 'Original (copy)',
    status: 'draft',
    variants: [{ sku: null, stock: 0, price: 1000 }],
  })
})

describe('an archived product', () => {
  let id

  beforeAll(async () => {
    const product = await createProduct({ name: 'Retired' })
    id = product.id
    await admin.post(`/api/admin/products/${id}/duplicate`)
    await admin.patch(`/api/admin/products/${id}`, { status: 'archived' })
  })

  test('leaves the shop', async () => {
    const { status } = await shop.guest().get('/api/products/retired')
    expect(status).toBe(404)
  })

  test('is found by staff, apart from its draft copy', async () => {
    const { body } = await admin.get('/api/admin/products?q=retir&status=archived')
    expect(body.items).toMatchObject([{ id }])
  })

  test('keeps its slug from other products', async () => {
    const { body } = await admin.post('/api/admin/products', productValues({ slug: 'retired' }))
    expect(body.data.fields).toHaveProperty('slug')
  })
})

describe('a category', () => {
  async function createCategory(name, parentId = null) {
    const { body } = await admin.post('/api/admin/categories', { name, parentId })
    return body.id
  }

  async function publicNames() {
    const { body } = await shop.guest().get('/api/categories')
    return body.map(category => category.name)
  }

  test('cannot go inside itself', async () => {
    const outer = await createCategory('Outer')
    const inner = await createCategory('Inner', outer)

    const answer = await admin.put(`/api/admin/categories/${outer}`, {
      name: 'Outer',
      parentId: inner,
    })
    expect(refusal(answer)).toBe('400 category_loop')
  })

  test('that is moved or deleted moves its products in the shop', async () => {
    const kitchen = await createCategory('Kitchen')
    const garden = await createCategory('Garden')
    const pots = await createCategory('Pots', kitchen)
    await createProduct({ categoryIds: [pots] })

    await admin.put(`/api/admin/categories/${pots}`, { name: 'Pots', parentId: garden })
    expect(await publicNames()).toEqual(['Garden', 'Pots'])

    await admin.delete(`/api/admin/categories/${garden}`)
    expect(await publicNames()).toEqual(['Pots'])
  })
})
