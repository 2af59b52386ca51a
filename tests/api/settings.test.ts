import { beforeAll, describe, expect, test } from 'vitest'
import { useServer, value } from '../support/db'
import { productValues } from '../support/staff'
import { refusal } from '../support/visitor'

const shop = useServer({ PINECART_DEMO: '1' })
let admin

beforeAll(async () => {
  admin = await shop.admin()
})

async function read(path) {
  const { body } = await admin.get(path)
  return body
}

async function saveSettings(changes) {
  const { values } = await read('/api/admin/settings')
  return admin.put('/api/admin/settings', { ...values, ...changes })
}

test('sample orders do not fix the currency', async () => {
  const { status } = await saveSettings({ currency: 'EUR' })
  expect(status).toBe(200)
})

describe('once the demo is removed', () => {
  let realOrder

  beforeAll(async () => {
    const mug = await read('/api/products/everyday-mug')
    const placed = await shop.guest().buy(mug.variants[0].id)
    realOrder = placed.body

    const ownProduct = productValues({ name: 'My own', categoryIds: [mug.category.id] })
    await admin.post('/api/admin/products', ownProduct)

    const { values } = await read('/api/admin/products/1')
    await admin.put('/api/admin/products/1', { ...values, name: 'Made mine', categoryIds: [] })

    await admin.patch('/api/admin/products/2', { status: 'archived' })
    const { values: third } = await read('/api/admin/products/3')
    const delivery = { variantId: third.variants[0].id, change: 5, reason: 'received', note: '' }
    await admin.post('/api/admin/stock', delivery)

    await admin.delete('/api/admin/demo')
  })

  test('products that were added, edited, archived or restocked are left', async () => {
    const { items } = await read('/api/admin/products?sort=name')
    expect(items.map(product => product.name)).toEqual([
      'Fluted Tea Cup Pair',
      'Long Spout Watering Can',
      'Made mine',
      'My own',
    ])
  })

  test('a real order is left, with its lines', async () => {
    const { items } = await read('/api/admin/orders')
    expect(items).toMatchObject([{ number: realOrder.number }])

    const { lines } = await read(`/api/orders/${realOrder.token}`)
    expect(lines).toMatchObject([{ name: 'Everyday Mug' }])
  })

  test('only the categories and todos of real rows are left', () => {
    const count = table => value(shop.db, `select count(*) from ${table}`)

    expect(count('categories')).toBe(4)
    expect(count('discounts')).toBe(0)
    // The real order is to be shipped, and its buyer needs the bank details.
    expect(count('todos')).toBe(2)
  })

  test('the real order fixes the currency', async () => {
    const answer = await saveSettings({ currency: 'USD' })
    expect(refusal(answer)).toBe('409 currency_fixed')
  })
})

test.each([
  {
    name: 'discounts',
    input: {
      code: 'TEN',
      kind: 'percent',
      value: 10_000,
      minimum: null,
      startsOn: null,
      endsOn: null,
      maxUses: null,
    },
    duplicateStatus: 409,
  },
  {
    name: 'taxes',
    input: { country: 'US', region: 'CA, California', rate: 7250 },
    duplicateStatus: 409,
  },
  {
    name: 'shipping',
    input: { name: 'Courier', countries: ['DE'], price: 900, freeAbove: null },
    duplicateStatus: 200,
  },
  { name: 'pages', input: { title: 'Returns', bodyHtml: '<p>30 days</p>' }, duplicateStatus: 200 },
  { name: 'categories', input: { name: 'Garden', parentId: null }, duplicateStatus: 409 },
])(
  '$name are created, refused from a stale form, and deleted',
  async ({ name, input, duplicateStatus }) => {
    const listPath = `/api/admin/${name}`
    const { body: created } = await admin.post(listPath, input)
    const rowPath = `${listPath}/${created.id}`

    const { items } = await read(listPath)
    expect(items.find(row => row.id === created.id)).toMatchObject({ version: 1 })

    const duplicate = await admin.post(listPath, input)
    expect(duplicate.status).toBe(duplicateStatus)

    const saved = await admin.put(rowPath, { ...input, version: 1 })
    const stale = await admin.put(rowPath, { ...input, version: 1 })
    expect(saved.status).toBe(200)
    expect(refusal(stale)).toBe('409 stale')

    const deleted = await admin.delete(rowPath)
    const deletedAgain = await admin.delete(rowPath)
    expect(deleted.status).toBe(200)
    expect(deletedAgain.status).toBe(404)
  },
)

test.each([
  { accent: 'red;x:y' },
  { timeZone: 'Mars/Base' },
  { logoUrl: 'javascript:x()' },
  { currency: 'ABC' },
])('the setting %j is refused on its field', async change => {
  const { body } = await saveSettings(change)
  expect(Object.keys(body.data.fields)).toEqual(Object.keys(change))
})
