import { beforeAll, expect, test } from 'vitest'
import { addProduct, useServer } from '../support/db'
import { refusal } from '../support/visitor'

let admin
const shop = useServer()

beforeAll(async () => {
  admin = await shop.admin()
})

function change(products, body) {
  return admin.post('/api/admin/product-changes', { ids: products.map(({ id }) => id), ...body })
}

async function valuesOf({ id }) {
  const { body } = await admin.get(`/api/admin/products/${id}`)
  return body.values
}

async function addCategory(name, parentId = null) {
  const { body } = await admin.post('/api/admin/categories', { name, parentId })
  return body.id
}

test('a percentage reaches every priced variant, and drops a compare-at price that it passes', async () => {
  const variants = [
    { options: ['S'], price: 995, compareAt: 1050 },
    { options: ['M'], price: 2000, compareAt: 3000 },
    { options: ['L'], price: null },
  ]
  const product = addProduct(shop.db, { optionNames: ['Size'], variants })
  await change([product, product], { price: { kind: 'percent', value: 10_000 } })

  expect((await valuesOf(product)).variants).toMatchObject([
    { price: 1095, compareAt: null },
    { price: 2200, compareAt: 3000 },
    { price: null },
  ])
})

test('a product whose price would fall to nothing is named and stays, and the others change', async () => {
  const cheap = addProduct(shop.db, { name: 'Cheap', price: 200 })
  const dear = addProduct(shop.db, { price: 1000 })
  const { body } = await change([cheap, dear], { price: { kind: 'amount', value: -200 } })

  expect(body).toMatchObject({
    changed: 1,
    refused: [{ message: expect.stringContaining('Cheap') }],
  })
  expect((await valuesOf(cheap)).variants[0].price).toBe(200)
  expect((await shop.guest().get(`/api/products/${dear.slug}`)).body.variants[0].price).toBe(800)
})

test('category, tags and tax class change, and what is left out stays', async () => {
  const [tea, gifts] = [await addCategory('Tea'), await addCategory('Gifts')]
  const product = addProduct(shop.db, { tags: ['Old', 'kept'], categoryIds: [tea] })

  await change([product], { category: { kind: 'add', id: gifts }, taxClass: 'Food' })
  await change([product], { tags: { kind: 'remove', names: ['old'] } })
  expect(await valuesOf(product)).toMatchObject({
    categoryIds: [tea, gifts],
    tags: ['kept'],
    taxClass: 'food',
  })

  await change([product], { category: { kind: 'move', id: gifts } })
  expect((await valuesOf(product)).categoryIds).toEqual([gifts])
  expect(refusal(await change([product], {}))).toBe('400 invalid_input')
})

test('the products of a subcategory count as within its parent, and stay there when it goes', async () => {
  const kitchen = await addCategory('Kitchen')
  const pans = await addCategory('Pans', kitchen)
  const pan = addProduct(shop.db, { categoryIds: [pans] })
  const inBoth = addProduct(shop.db, { categoryIds: [pans, kitchen] })
  expect((await admin.get(`/api/admin/products?within=${kitchen}`)).body.total).toBe(2)

  await admin.delete(`/api/admin/categories/${pans}`)
  for (const product of [pan, inBoth])
    expect((await valuesOf(product)).categoryIds).toEqual([kitchen])
  expect((await shop.guest().get('/api/products?category=kitchen')).body.total).toBe(2)
})
