import { setTimeout as sleep } from 'node:timers/promises'
import { beforeAll, describe, expect, test } from 'vitest'
import { addProduct, execute, useServer } from '../support/db'
import { orderHelpers } from '../support/orders'
import { productValues } from '../support/staff'
import { ADDRESS } from '../support/visitor'

const shop = useServer()
const { place, act } = orderHelpers(shop, () => admin)

let admin

beforeAll(async () => {
  admin = await shop.admin()
})

async function list(kind, query) {
  const { body } = await admin.get(`/api/admin/${kind}?${new URLSearchParams(query)}`)
  return body
}

/** The ids of the records that an action changes. */
async function changedBy(kind, action) {
  await sleep(3)
  const updatedSince = new Date().toISOString()
  const { status } = await action()
  expect(status).toBe(200)

  const { items } = await list(kind, { updatedSince })
  for (const item of items) expect(item.updatedAt >= updatedSince).toBe(true)
  return items.map(item => item.id)
}

test('each step in the life of an order moves its time, and no other order’s', async () => {
  const order = await place({ paid: false })
  await place()
  let shipmentId

  const steps = {
    note: () => act(order, 'notes', { note: 'Fragile' }),
    email: () => admin.patch(`/api/admin/orders/${order.id}`, { email: 'new@example.com' }),
    deadline: () => admin.delete(`/api/admin/orders/${order.id}/deadline`),
    payment: () => act(order, 'pay'),
    async shipment() {
      const answer = await act(order, 'ship')
      shipmentId = answer.body.shipmentId
      return answer
    },
    tracking: () => admin.patch(`/api/admin/shipments/${shipmentId}`, { tracking: 'A1' }),
    undoing: () => admin.delete(`/api/admin/shipments/${shipmentId}`),
    refund: () => act(order, 'refund', { key: 'one', amount: 100 }),
    'its product’s deletion': () => admin.delete(`/api/admin/products/${order.lines[0].productId}`),
    cancellation: () => act(order, 'cancel'),
  }
  for (const [name, step] of Object.entries(steps)) {
    expect(await changedBy('orders', step), name).toEqual([order.id])
  }
})

test('a product’s time moves with a sale from a large stock, and with its category', async () => {
  const { body: category } = await admin.post('/api/admin/categories', {
    name: 'Mugs',
    parentId: null,
  })
  const { id, variantId } = addProduct(shop.db, { stock: 5000, categoryIds: [category.id] })
  addProduct(shop.db)

  const steps = {
    sale: () => shop.guest().buy(variantId),
    adjustment: () => admin.post('/api/admin/stock', { variantId, change: 1, reason: 'received' }),
    status: () => admin.patch(`/api/admin/products/${id}`, { status: 'draft' }),
    renaming: () =>
      admin.put(`/api/admin/categories/${category.id}`, { name: 'Cups', parentId: null }),
    deletion: () => admin.delete(`/api/admin/categories/${category.id}`),
  }
  for (const [name, step] of Object.entries(steps)) {
    expect(await changedBy('products', step), name).toEqual([id])
  }
})

test('a customer’s time moves with their spend, their note, their account and their address', async () => {
  const email = 'regular@example.com'
  const order = await place({ email, paid: false })
  const account = { name: 'Regular', email, password: 'long enough' }

  const steps = {
    address: () =>
      admin.patch(`/api/admin/orders/${order.id}`, {
        address: { ...ADDRESS, line1: '2 Other Street', region: 'OR' },
      }),
    payment: () => act(order, 'pay'),
    note: () => admin.patch(`/api/admin/customers/${order.customerId}`, { note: 'Likes blue' }),
    account: () => shop.guest().post('/api/auth/sign-up/email', account),
  }
  for (const [name, step] of Object.entries(steps)) {
    expect(await changedBy('customers', step), name).toEqual([order.customerId])
  }
})

test('orders come with their lines only on request', async () => {
  const { id, lines } = await place()
  const [plain, whole] = [await list('orders', {}), await list('orders', { include: 'lines' })]

  expect(plain.items[0]).not.toHaveProperty('lines')
  expect(whole.items[0]).toMatchObject({ id, lines })
})

describe('paging while things change', () => {
  async function addProducts(count) {
    await sleep(3)
    const updatedSince = new Date().toISOString()
    const ids = Array.from({ length: count }, () => addProduct(shop.db).id)
    return { updatedSince, ids }
  }

  const feature = id => admin.patch(`/api/admin/products/${id}`, { featured: true })
  const idsOf = (...pages) => pages.flatMap(page => page.items.map(item => item.id))

  test('by page loses none that is edited', async () => {
    const { updatedSince, ids } = await addProducts(4)
    const first = await list('products', { updatedSince, pageSize: 2 })
    await feature(ids[0])
    await feature(ids[3])
    const second = await list('products', { updatedSince, pageSize: 2, page: 2 })

    expect(idsOf(first, second)).toEqual(ids)
    expect(idsOf(await list('products', { updatedSince: first.asOf }))).toContain(ids[0])
  })

  test('by id loses none when an earlier one is deleted', async () => {
    const { updatedSince, ids } = await addProducts(4)
    const first = await list('products', { updatedSince, pageSize: 2 })
    await admin.delete(`/api/admin/products/${ids[0]}`)
    const second = await list('products', { updatedSince, pageSize: 2, afterId: ids[1] })

    expect(idsOf(first, second)).toEqual(ids)
  })

  test('loses none when the clock is set back', async () => {
    const { ids } = await addProducts(1)
    const inAnHour = new Date(Date.now() + 3_600_000).toISOString()
    execute(
      shop.db,
      `update changes set updated_at = ? where kind = 'product' and record_id = ?`,
      inAnHour,
      ids[0],
    )

    const { asOf } = await list('products', {})
    const { body: added } = await admin.post('/api/admin/products', productValues())
    expect(idsOf(await list('products', { updatedSince: asOf }))).toContain(added.id)
  })
})

test('a time may have an offset, and anything else is refused by name', async () => {
  const { id, updatedAt } = await place()
  const twoHoursLater = new Date(Date.parse(updatedAt) + 2 * 3_600_000).toISOString()
  const { items } = await list('orders', { updatedSince: twoHoursLater.replace('Z', '+02:00') })
  expect(items.map(item => item.id)).toEqual([id])

  const { data } = await list('orders', { updatedSince: 'yesterday' })
  expect(data.fields.updatedSince).toContain('Use a time such as')
})

test('a sort that would make the next page skip records is refused', async () => {
  const { data } = await list('orders', { afterId: 1, sort: '-number' })
  expect(Object.keys(data.fields)).toEqual(['sort'])
})
