import sharp from 'sharp'
import { beforeAll, expect, test } from 'vitest'
import { stockOf, useServer } from '../support/db'
import { picture, productValues } from '../support/staff'
import { refusal } from '../support/visitor'

const shop = useServer()
let admin
beforeAll(async () => {
  admin = await shop.admin()
})

async function create(changes) {
  const { body } = await admin.post('/api/admin/products', productValues(changes))
  const save = (product = {}, variant = {}) =>
    admin.put(`/api/admin/products/${body.id}`, {
      ...body.values,
      ...product,
      variants: [{ ...body.values.variants[0], ...variant }],
    })
  return { ...body, variantId: body.values.variants[0].id, save }
}

test('of two people editing one product, the second is told and changes nothing', async () => {
  const { id, save } = await create()
  await save({ name: 'First' })
  expect(refusal(await save({ name: 'Second' }))).toBe('409 stale')
  expect((await admin.get(`/api/admin/products/${id}`)).body.values.name).toBe('First')
})

test.each([
  ['left alone', 10, 7],
  ['raised by 5', 15, 12],
  ['set to 0', 0, 0],
])('a sale during an edit is not undone when the stock was %s', async (_, stock, after) => {
  const { variantId, save } = await create()
  await shop.guest().buy(variantId, 3)
  expect((await save({ name: 'Edited' }, { stock })).status).toBe(200)
  expect(stockOf(shop.db, variantId)).toBe(after)
})

test('stock keeps a history with reasons', async () => {
  const { id, variantId } = await create()
  await shop.guest().buy(variantId, 2)
  await admin.post('/api/admin/stock', {
    variantId,
    change: -1,
    reason: 'damaged',
    note: 'Dropped',
  })
  expect(
    refusal(
      await admin.post('/api/admin/stock', { variantId, change: -8, reason: 'counted', note: '' }),
    ),
  ).toBe('400 stock_below_zero')
  expect((await admin.get(`/api/admin/products/${id}/stock`)).body.items).toMatchObject([
    { change: -1, reason: 'damaged', note: 'Dropped', actor: 'owner' },
    { change: -2, reason: 'sale' },
    { change: 10, reason: 'initial' },
  ])
})

test('scripts in descriptions and pages are removed on the way in', async () => {
  const html =
    '<p onclick="x()">Fine</p><script>x()</script><img src="a.png" onerror="x()"><a href="javascript:x()">link</a><svg onload="x()"></svg><iframe srcdoc="x"></iframe>'
  const clean = '<p>Fine</p><img src="a.png" alt="" /><a>link</a>'
  expect((await create({ descriptionHtml: html })).values.descriptionHtml).toBe(clean)
  await admin.post('/api/admin/pages', { title: 'Terms', bodyHtml: html })
  expect((await shop.guest().get('/api/pages/terms')).body.bodyHtml).toBe(clean)
})

test('a picture is stored as WebP in several sizes and served with srcset', async () => {
  const { url } = (await admin.post('/api/admin/pictures?name=jug.png', await picture())).body
  await create({ slug: 'pictured', images: [{ url, alt: 'A jug' }] })
  const [, srcset] = /srcset="([^"]+)"/.exec((await shop.guest().page('/products/pictured')).body)
  const served = await Promise.all(
    srcset
      .split(', ')
      .map(async entry => sharp((await shop.guest().get(entry.split(' ')[0])).bytes).metadata()),
  )
  expect(served.map(({ format, width }) => `${format} ${width}`)).toEqual([
    'webp 160',
    'webp 480',
    'webp 960',
    'webp 1600',
  ])
  expect((await shop.guest().get('/uploads/..%2Fsecret')).status).toBe(404)
})

test.each([
  ['notes.png', async () => Buffer.from('not a picture'), '400 not_a_picture'],
  ['empty.png', async () => Buffer.alloc(0), '400 not_a_picture'],
  [
    'logo.svg',
    async () => Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'),
    '400 not_a_picture',
  ],
  ['cut.png', async () => (await picture()).subarray(0, 2000), '400 not_a_picture'],
  ['heavy.png', async () => Buffer.alloc(21 * 1024 * 1024), '413 file_too_large'],
  ['vast.png', () => picture(8000, 6500), '413 too_many_pixels'],
])('%s is refused by name', async (name, bytes, expected) => {
  const answer = await admin.post(`/api/admin/pictures?name=${name}`, await bytes())
  expect([refusal(answer), answer.body.message.includes(name)]).toEqual([expected, true])
})

test('a duplicate is a draft without stock, an archived product leaves the shop, and a taken address is refused', async () => {
  const { id } = await create({ name: 'Original', variant: { sku: 'O-1' } })
  const copy = (await admin.post(`/api/admin/products/${id}/duplicate`)).body
  expect((await admin.get(`/api/admin/products/${copy.id}`)).body.values).toMatchObject({
    name: 'Original (copy)',
    status: 'draft',
    variants: [{ sku: null, stock: 0, price: 1000 }],
  })
  await admin.patch(`/api/admin/products/${id}`, { status: 'archived' })
  expect((await shop.guest().get('/api/products/original')).status).toBe(404)
  expect(
    (await admin.get('/api/admin/products?q=origin&status=archived')).body.items,
  ).toMatchObject([{ id }])
  expect(
    (await admin.post('/api/admin/products', productValues({ slug: 'original' }))).body.data.fields,
  ).toHaveProperty('slug')
})

test('moving or deleting a category moves its products in the shop, and it cannot go inside itself', async () => {
  const category = async (name, parentId = null) =>
    (await admin.post('/api/admin/categories', { name, parentId })).body.id
  const [kitchen, garden] = [await category('Kitchen'), await category('Garden')]
  const pots = await category('Pots', kitchen)
  await create({ categoryIds: [pots] })
  const shown = async () => (await shop.guest().get('/api/categories')).body.map(({ name }) => name)

  expect(
    refusal(
      await admin.put(`/api/admin/categories/${kitchen}`, { name: 'Kitchen', parentId: pots }),
    ),
  ).toBe('400 category_loop')
  await admin.put(`/api/admin/categories/${pots}`, { name: 'Pots', parentId: garden })
  expect(await shown()).toEqual(['Garden', 'Pots'])
  await admin.delete(`/api/admin/categories/${garden}`)
  expect(await shown()).toEqual(['Pots'])
})
