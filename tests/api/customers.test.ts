import { gunzipSync } from 'node:zlib'
import { beforeAll, expect, test } from 'vitest'
import { addProduct, dump, useServer, value } from '../support/db'
import { orderHelpers } from '../support/orders'
import { PASSWORD } from '../support/server'
import { changeSettings, inviteStaff } from '../support/staff'
import { refusal } from '../support/visitor'

let admin
const shop = useServer()
const { read, act, place } = orderHelpers(shop, () => admin)

beforeAll(async () => {
  admin = await shop.admin()
})

async function find(text) {
  const { body } = await admin.get(`/api/admin/customers?q=${encodeURIComponent(text)}`)
  return body.items
}

/** The tables in which a text still stands. */
function tablesWith(pattern) {
  const tables = Object.entries(dump(shop.db))
  return tables.filter(([, rows]) => pattern.test(JSON.stringify(rows))).map(([name]) => name)
}

test('a guest is a customer, whose spend is invoices less credit notes', async () => {
  const buyer = { email: 'guest@example.com', address: { name: 'Inès Guest' } }
  const refunded = await place(buyer)
  await act(refunded, 'refund', { key: 'a', amount: 1000 })
  await place({ ...buyer, paid: false })
  await act(await place(buyer), 'cancel')

  expect(await find('guest ines')).toMatchObject([
    { email: 'guest@example.com', name: 'Inès Guest', orders: 2, spend: 5000, userId: null },
  ])
})

test('somebody who has only registered is one too, and staff are not', async () => {
  await shop.member('new@example.com')
  expect(await find('new@')).toMatchObject([{ orders: 0, spend: 0 }])
  expect(await find('owner@')).toEqual([])
})

test('a note is kept, and stays text in the export', async () => {
  const { customerId } = await place({ email: 'noted@example.com' })
  await admin.patch(`/api/admin/customers/${customerId}`, { note: '=1+1' })

  const { body } = await admin.get('/api/admin/export/customers?q=noted')
  expect(body).toMatch(/\r\nnoted@example.com,Test Shopper,1,60.00,USD,[\d-]{10},no,'=1\+1\r\n$/)
})

test('an erased customer is left only on their invoices', async () => {
  const email = 'erasable@example.com'
  await shop.member(email)
  const order = await place({ email, address: { name: 'Erasable Name' }, note: 'For Erasable' })
  const path = `/api/admin/customers/${order.customerId}`
  await admin.patch(path, { note: 'Erasable likes tea' })
  await admin.patch(`/api/admin/orders/${order.id}`, {
    address: { ...order.address, line1: 'Erasable Road' },
  })
  await shop
    .guest()
    .post('/api/withdrawals', { name: 'Erasable Name', email, order: String(order.number) })
  const { body: todos } = await admin.get('/api/admin/todos?q=Erasable')
  await admin.patch(`/api/admin/todos/${todos.items[0].id}`, { completed: true })

  expect(refusal(await admin.delete(path))).toBe('409 customer_has_open_order')
  await act(order, 'ship', { tracking: 'ERASABLE1' })
  await admin.delete(path)

  expect(tablesWith(/erasable/i)).toEqual(['documents'])
  expect((await shop.guest().get(`/api/orders/${order.token}`)).status).toBe(404)

  const { totals, documents } = await read(order)
  expect(totals).toEqual(order.totals)
  expect((await admin.page(documents[0].url)).body).toContain('Erasable Name')
  expect((await admin.page(`/admin/orders/${order.id}`)).status).toBe(200)
})

test.each(['by an admin', 'by themselves'])(
  'an account that is deleted %s leaves the log under every name it had',
  async who => {
    const editor = await inviteStaff(shop, admin, 'editor', 'leaver@example.com')
    const path = `/api/admin/users/${editor.user.id}`
    await admin.patch(path, { name: 'Leaver One' })
    const order = await place()
    await editor.post(`/api/admin/orders/${order.id}/refund`, { key: 'a', amount: 100 })
    await admin.patch(path, { name: 'Leaver Two' })

    if (who === 'by an admin') await admin.delete(path)
    else await editor.delete('/api/me', { password: PASSWORD })

    const { activity } = dump(shop.db)
    expect(JSON.stringify(activity)).not.toMatch(/leaver|Test editor/i)
    expect(activity).toContainEqual(expect.objectContaining({ verb: 'refunded', actor: '' }))
  },
)

test('all of this leaves a shop that passes its check', async () => {
  expect(await shop.run(['check'])).toMatchObject({ code: 0, stderr: '' })
})

async function shippedOrder(email) {
  const order = await place({ email })
  await act(order, 'ship')
  const [customer] = await find(email)
  return { order, customerPath: `/api/admin/customers/${customer.id}` }
}

test('somebody who is owed a refund is not erased until they have it', async () => {
  const order = await place({ email: 'owed@example.com' })
  await act(order, 'cancel', { refund: false })
  const [{ id }] = await find('owed@')
  expect(refusal(await admin.delete(`/api/admin/customers/${id}`))).toBe('409 customer_is_owed')

  await act(order, 'refund', { key: 'owed', amount: order.totals.total })
  expect((await admin.delete(`/api/admin/customers/${id}`)).status).toBe(200)
})

test('somebody with an open withdrawal is not erased, and its todo stays', async () => {
  await changeSettings(admin, { consumerRules: true })
  const email = 'withdraws@example.com'
  const { order, customerPath } = await shippedOrder(email)
  await shop.guest().post('/api/withdrawals', { name: 'W', email, order: String(order.number) })

  expect(refusal(await admin.delete(customerPath))).toBe('409 customer_has_open_todo')
  expect(value(shop.db, `select count(*) from todos where kind = 'withdrawal'`)).toBe(1)
})

test('a backup holds nothing of somebody without an invoice who was erased', async () => {
  const email = 'zqvanish@example.com'
  const order = await place({ email, paid: false, address: { name: 'Xylo Qwertzu' } })
  await act(order, 'cancel')
  const [{ id }] = await find(email)
  await admin.delete(`/api/admin/customers/${id}`)

  const { body: backup } = await admin.post('/api/admin/backups')
  const { bytes } = await admin.get(`/api/admin/backups/${backup.id}`)
  const archive = gunzipSync(bytes).toString('latin1')
  expect(archive).toContain('guest@example.com')
  expect(archive.match(/zqvanish|qwertzu/gi)).toBeNull()
})

test('a member’s own data has their withdrawals and what staff have noted', async () => {
  const email = 'curious@example.com'
  const member = await shop.member(email)
  const { body: order } = await member.buy(addProduct(shop.db).variantId, 1, { email })
  await member.post('/api/withdrawals', { name: 'C', email, order: String(order.number) })
  await act(order, 'notes', { note: 'Rang twice' })
  const [{ id }] = await find(email)
  await admin.patch(`/api/admin/customers/${id}`, { note: 'Prefers blue' })

  const { body: data } = await member.get('/api/me/export')
  expect(data).toMatchObject({ staffNote: 'Prefers blue', withdrawals: [{ name: 'C' }] })
  expect(data.orders[0].history).toContainEqual(expect.objectContaining({ note: 'Rang twice' }))
})
