import { beforeAll, expect, test } from 'vitest'
import { rows, useServer, value } from '../support/db'
import { productValues } from '../support/staff'
import { refusal } from '../support/visitor'

const shop = useServer({ PINECART_DEMO: '1' })
let admin
beforeAll(async () => {
  admin = await shop.admin()
})

const save = async changes =>
  admin.put('/api/admin/settings', {
    ...(await admin.get('/api/admin/settings')).body.values,
    ...changes,
  })

test('removing the demo leaves every real row, and a real order fixes the currency', async () => {
  expect((await save({ currency: 'EUR' })).status).toBe(200)
  const mug = (await admin.get('/api/products/everyday-mug')).body
  const { body: order } = await shop.guest().buy(mug.variants[0].id)
  await admin.post(
    '/api/admin/products',
    productValues({ name: 'My own', categoryIds: [mug.category.id] }),
  )
  const { values } = (await admin.get('/api/admin/products/1')).body
  await admin.put('/api/admin/products/1', { ...values, name: 'Made mine', categoryIds: [] })

  await admin.delete('/api/admin/demo')
  expect((await admin.get('/api/products?sort=name')).body.items.map(({ name }) => name)).toEqual([
    'Made mine',
    'My own',
  ])
  expect((await admin.get('/api/admin/orders')).body.items).toMatchObject([
    { number: order.number },
  ])
  expect((await admin.get(`/api/orders/${order.token}`)).body.lines).toMatchObject([
    { name: 'Everyday Mug' },
  ])
  expect([
    rows(shop.db, 'select * from categories').length,
    value(shop.db, 'select count(*) from discounts'),
    value(shop.db, 'select count(*) from todos'),
  ]).toEqual([2, 0, 1])
  expect(refusal(await save({ currency: 'USD' }))).toBe('409 currency_fixed')
})

test.each([
  [
    'discounts',
    {
      code: 'TEN',
      kind: 'percent',
      value: 10_000,
      minimum: null,
      startsOn: null,
      endsOn: null,
      maxUses: null,
    },
    409,
  ],
  ['taxes', { country: 'US', region: 'CA, California', rate: 7250 }, 409],
  ['shipping', { name: 'Courier', countries: ['DE'], price: 900, freeAbove: null }, 200],
  ['pages', { title: 'Returns', bodyHtml: '<p>30 days</p>' }, 200],
  ['categories', { name: 'Garden', parentId: null }, 409],
])('%s are created, refused from a stale form, and deleted', async (name, input, twice) => {
  const list = `/api/admin/${name}`
  const { id } = (await admin.post(list, input)).body
  expect((await admin.get(list)).body.items.find(row => row.id === id)).toMatchObject({
    version: 1,
  })
  expect((await admin.post(list, input)).status).toBe(twice)
  expect((await admin.put(`${list}/${id}`, { ...input, version: 1 })).status).toBe(200)
  expect(refusal(await admin.put(`${list}/${id}`, { ...input, version: 1 }))).toBe('409 stale')
  expect([
    (await admin.delete(`${list}/${id}`)).status,
    (await admin.delete(`${list}/${id}`)).status,
  ]).toEqual([200, 404])
})

test.each([
  { accent: 'red;x:y' },
  { timeZone: 'Mars/Base' },
  { logoUrl: 'javascript:x()' },
  { currency: 'ABC' },
])('the setting %j is refused on its field', async change => {
  expect(Object.keys((await save(change)).body.data.fields)).toEqual(Object.keys(change))
})
