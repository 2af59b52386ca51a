import { beforeAll, expect, test } from 'vitest'
import { KEY_PERMISSIONS } from '#shared/permissions'
import { addProduct, dump, execute, useServer } from '../support/db'
import { readDocument } from '../support/openapi'
import { orderHelpers } from '../support/orders'
import { inviteStaff } from '../support/staff'
import { program, refusal } from '../support/visitor'

const shop = useServer({ PINECART_RATE_LIMIT: '1' })
const { place, read } = orderHelpers(shop, () => admin)

let admin

beforeAll(async () => {
  admin = await shop.admin()
})

async function newKey(permissions, maker = admin) {
  const { body } = await maker.post('/api/admin/keys', { name: 'Warehouse', permissions })
  return Object.assign(program(shop.url, body.key), body)
}

async function listed({ id }) {
  const { body } = await admin.get('/api/admin/keys')
  return body.items.find(item => item.id === id)
}

test('a key is shown once, is stored as a hash, and shows its last use', async () => {
  const key = await newKey(['orders:read'])
  expect(await listed(key)).toMatchObject({ ending: key.key.slice(-4), lastUsedAt: null })

  await key.get('/api/admin/orders')
  expect(await listed(key)).toMatchObject({ lastUsedAt: expect.any(String) })
  expect(JSON.stringify([dump(shop.db), await listed(key)])).not.toContain(key.key)
})

test('a key can do what it was given, and is told what it lacks', async () => {
  const key = await newKey(['orders:read'])
  const allowed = await key.get('/api/admin/orders')
  const refused = await key.get('/api/admin/products')

  expect(allowed.status).toBe(200)
  expect(refusal(refused)).toBe('403 forbidden')
  expect(refused.body.message).toContain('products:read')
})

test('a misspelt field or filter is refused by name, and ships nothing', async () => {
  const order = await place()
  const key = await newKey(['orders:read', 'orders:ship'])
  const shipped = await key.post(`/api/admin/orders/${order.id}/ship`, { trackingNumber: 'T1' })
  const listed = await key.get('/api/admin/orders?paymentStatus=unpaid')

  expect(shipped.body.data.fields.trackingNumber).toContain('tracking, version')
  expect(Object.keys(listed.body.data.fields)).toEqual(['paymentStatus'])
  expect(await read(order)).toMatchObject({ shipments: [] })
})

test('a key in the wrong place is told where it goes', async () => {
  const { key } = await newKey(['orders:read'])
  const answer = await fetch(`${shop.url}/api/admin/orders`, { headers: { authorization: key } })

  expect(answer.status).toBe(401)
  expect((await answer.json()).message).toContain('Authorization: Bearer')
})

test.each([
  [
    'withdrawn',
    ({ number, email }) =>
      admin.post('/api/withdrawals', { name: 'A', email, order: String(number) }),
  ],
  ['marked as unpaid', ({ id }) => admin.delete(`/api/admin/orders/${id}/pay`)],
])('an order that was %s since a warehouse read it is not shipped', async (_, change) => {
  const order = await place()
  await admin.post(`/api/admin/orders/${order.id}/pay`, {})
  const { version } = await read(order)
  await change(order)

  const key = await newKey(['orders:ship'])
  const answer = await key.post(`/api/admin/orders/${order.id}/ship`, { version })
  expect(refusal(answer)).toBe('409 order_changed')
})

test('what a key does is logged under its name', async () => {
  const order = await place()
  const key = await newKey(['orders:write'])
  await key.post(`/api/admin/orders/${order.id}/ship`, {})

  const { body: log } = await admin.get('/api/admin/activity')
  const { history } = await read(order)
  expect(log.items[0]).toMatchObject({ actor: 'Warehouse (API)', verb: 'shipped' })
  expect(history.at(-1)).toMatchObject({ actor: 'Warehouse (API)', kind: 'shipped' })
})

test('with every permission, it is refused wherever the document says that no key can go', async () => {
  const key = await newKey(KEY_PERMISSIONS)
  const closed = []
  for (const [path, methods] of Object.entries(readDocument().paths)) {
    for (const [method, { security }] of Object.entries(methods)) {
      if (security.length !== 1) continue
      const body = method === 'get' ? undefined : {}
      const answer = await key.send(method.toUpperCase(), path.replace(/\{\w+\}/, '1'), body)
      expect(refusal(answer), `${method} ${path}`).toBe('403 forbidden')
      closed.push(`${method} ${path}`)
    }
  }

  expect(closed).toEqual(
    expect.arrayContaining([
      'post /api/admin/keys',
      'post /api/admin/users',
      'patch /api/admin/users/{id}',
      'post /api/admin/users/{id}/link',
      'put /api/admin/connections/mail',
      'get /api/admin/backups/{name}',
      'post /api/me/two-factor',
    ]),
  )
})

test('it is not its maker: it has no cart of theirs, and opens no page', async () => {
  await admin.add(addProduct(shop.db).variantId)
  const key = await newKey(KEY_PERMISSIONS)

  const [cart, me, page] = [
    await key.get('/api/cart'),
    await key.get('/api/me'),
    await key.page('/admin'),
  ]
  expect({ lines: cart.body.lines, user: me.body.user, status: page.status }).toEqual({
    lines: [],
    user: null,
    status: 302,
  })
})

test('it can do only what its maker can do now', async () => {
  const maker = await inviteStaff(shop, admin, 'admin', 'maker@example.com')
  const key = await newKey(['orders:read', 'settings'], maker)
  async function statuses() {
    const [orders, settings] = [
      await key.get('/api/admin/orders'),
      await key.get('/api/admin/settings'),
    ]
    return { orders: orders.status, settings: settings.status }
  }
  expect(await statuses()).toEqual({ orders: 200, settings: 200 })

  await admin.patch(`/api/admin/users/${maker.user.id}`, { role: 'viewer' })
  expect(await statuses()).toEqual({ orders: 200, settings: 403 })
  expect(await listed(key)).toMatchObject({ isLimited: true })

  await admin.patch(`/api/admin/users/${maker.user.id}`, { active: false })
  expect(await statuses()).toEqual({ orders: 401, settings: 401 })

  await admin.delete(`/api/admin/users/${maker.user.id}`)
  expect(await listed(key)).toBeUndefined()
})

test('a revoked key is refused at once, even beside a valid cookie', async () => {
  const key = await newKey(['orders:read'])
  await admin.delete(`/api/admin/keys/${key.id}`)

  const answer = await admin.get('/api/admin/orders', { authorization: `Bearer ${key.key}` })
  expect(refusal(answer)).toBe('401 api_key_invalid')
})

test('a proxy’s own token does not get in a person’s way', async () => {
  const { status } = await admin.get('/api/admin/orders', { authorization: 'Bearer of-a-proxy' })
  expect(status).toBe(200)
})

test('each key has its own rate limit, and is told how long to wait', async () => {
  const [busy, other] = [await newKey(['orders:read']), await newKey(['orders:read'])]
  await busy.get('/api/admin/orders')
  execute(shop.db, 'update rate_limits set hits = 599 where key = ?', `apiKey ${busy.id}`)

  const [last, tooMany, ofOther] = [
    await busy.get('/api/admin/orders'),
    await busy.get('/api/admin/orders'),
    await other.get('/api/admin/orders'),
  ]
  expect({ last: last.status, tooMany: tooMany.status, ofOther: ofOther.status }).toEqual({
    last: 200,
    tooMany: 429,
    ofOther: 200,
  })
  expect(Number(tooMany.headers.get('retry-after'))).toBeGreaterThan(0)
})

test('a repeated write happens once for each key', async () => {
  const { variantId } = addProduct(shop.db, { stock: 10 })
  const [one, another] = [await newKey(['stock:write']), await newKey(['stock:write'])]
  async function restock(key) {
    const { body } = await key.post(
      '/api/admin/stock',
      { variantId, change: 5, reason: 'received' },
      { 'idempotency-key': 'a' },
    )
    return body.stock
  }

  expect({
    first: await restock(one),
    again: await restock(one),
    other: await restock(another),
  }).toEqual({ first: 15, again: 15, other: 20 })
})

test.each([
  [{ name: '', permissions: ['orders:read'] }, 'name'],
  [{ name: 'A', permissions: [] }, 'permissions'],
  [{ name: 'A', permissions: ['orders:read', 'backups'] }, 'permissions.1'],
])('%j is refused at %s', async (input, field) => {
  const { body } = await admin.post('/api/admin/keys', input)
  expect(Object.keys(body.data.fields)).toEqual([field])
})
