import { setTimeout as sleep } from 'node:timers/promises'
import { Webhook } from 'standardwebhooks'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { EVENT_TYPES } from '#shared/webhooks'
import { addProduct, dump, execute, rows, testFile, useServer, value } from '../support/db'
import { orderHelpers } from '../support/orders'
import { startReceiver } from '../support/receiver'
import { startShop } from '../support/server'
import { productValues } from '../support/staff'

const settings = { PINECART_WEBHOOKS_PRIVATE: '1', PINECART_URL: 'http://localhost:3000' }
const shop = useServer(settings)
const { place, act, read } = orderHelpers(shop, () => admin)
const LONG = { timeout: 40_000 }

let admin

beforeAll(async () => {
  admin = await shop.admin()
})

async function deliveriesTo({ id }) {
  const { body } = await admin.get(`/api/admin/deliveries?webhook=${id}`)
  return body.items
}

const statesAt = receiver => async () => (await deliveriesTo(receiver)).map(({ state }) => state)

async function openTodoKinds() {
  const { body } = await admin.get('/api/admin/todos?pageSize=100')
  return body.items.map(todo => todo.kind)
}

describe('an event', () => {
  test('is signed, and carries the record as its own route gives it', async () => {
    const receiver = await startReceiver(admin, ['order.paid'])
    const order = await place()

    const [event] = await receiver.received(1)
    expect(event).toMatchObject({ type: 'order.paid' })
    expect(event.data).toEqual(await read(order))
    expect(JSON.stringify(dump(shop.db))).not.toContain(receiver.secret)
  })

  test('of every type follows its cause', async () => {
    const receiver = await startReceiver(admin, EVENT_TYPES)
    const { body: product } = await admin.post('/api/admin/products', productValues())
    const variantId = product.values.variants[0].id
    const { body: order } = await shop
      .guest()
      .buy(variantId, 1, { email: 'first-time@example.com' })
    await act(order, 'pay')
    await act(order, 'ship')
    await act(order, 'refund', { key: 'a', amount: 100 })
    await act(order, 'cancel', { returned: true, restock: false })
    await receiver.received(8)
    await admin.delete(`/api/admin/products/${product.id}`)

    await shop.guest().post('/api/newsletter', { email: 'reader@example.com' })
    const link = `/api/newsletter/${value(shop.db, 'select token from subscribers')}`
    await shop.guest().post(link)
    await shop.guest().delete(link)

    const events = await receiver.received(11)
    const dataOf = Object.fromEntries(events.map(({ type, data }) => [type, data]))
    expect(events.map(event => event.type).sort()).toEqual(EVENT_TYPES.toSorted())
    expect(dataOf).toMatchObject({
      'order.shipped': { id: order.id },
      'product.updated': { id: product.id, values: { name: 'Jug' } },
      'product.deleted': { id: product.id },
      'stock.changed': { variantId, stock: 9 },
      'subscriber.left': { email: 'reader@example.com', status: 'left' },
      'customer.created': { email: 'first-time@example.com' },
    })
  })

  test('tells of stock that is edited in the product’s form', async () => {
    const { body: product } = await admin.post('/api/admin/products', productValues())
    const receiver = await startReceiver(admin, ['stock.changed'])
    const variants = [{ ...product.values.variants[0], stock: 15 }]
    await admin.put(`/api/admin/products/${product.id}`, { ...product.values, variants })

    expect(await receiver.received(1)).toMatchObject([{ data: { stock: 15 } }])
  })

  test('is not queued if its cause is refused', async () => {
    const receiver = await startReceiver(admin, ['order.placed', 'stock.changed'])
    const { variantId } = addProduct(shop.db, { stock: 5 })
    const { status } = await shop.guest().buy(variantId, 1, { expectedTotal: 1 })

    expect({ status, deliveries: await deliveriesTo(receiver) }).toEqual({
      status: 409,
      deliveries: [],
    })
  })

  test('goes once, although two processes serve the shop', async () => {
    const other = await startShop({ ...settings, PINECART_DATA: shop.folder })
    onTestFinished(() => other.kill())
    const receiver = await startReceiver(admin, ['product.updated'])
    await sleep(1000)
    shop.db.transaction(() => Array.from({ length: 24 }, () => addProduct(shop.db)))

    await expect.poll(statesAt(receiver), LONG).toEqual(new Array(24).fill('sent'))
    expect(receiver.requests).toHaveLength(24)
  })

  test('survives kill -9 in the middle of its delivery, under the same id', async () => {
    const receiver = await startReceiver(admin, ['order.placed'], 0)
    await place()
    await receiver.received(1)
    await shop.kill('SIGKILL')
    receiver.status = 200
    await shop.start()

    const [first, second] = await receiver.received(2)
    expect(second.id).toBe(first.id)
  })

  test('of an order does not wait behind an import', async () => {
    const receiver = await startReceiver(admin, ['product.updated', 'order.placed'])
    const { variantId } = addProduct(shop.db)
    execute(shop.db, `update webhooks set paused_until = '9999' where id = ?`, receiver.id)
    const products = Array.from({ length: 300 }, (_, index) => `imported-${index},Cup,5.00`)
    await shop.run(['import', testFile(['Handle,Title,Variant Price', ...products].join('\n'))])
    await shop.guest().buy(variantId)
    const alreadySent = receiver.requests.length
    expect(value(shop.db, 'select count(*) from deliveries')).toBeGreaterThan(300)
    execute(shop.db, 'update webhooks set paused_until = null')

    const events = await receiver.received(alreadySent + 1)
    expect(events[alreadySent].type).toBe('order.placed')
  })
})

describe('a receiver that fails', () => {
  test('gets the event again under one id, and no redirect is followed', async () => {
    const receiver = await startReceiver(admin, ['order.placed'], 307)
    await place()
    await receiver.received(1)
    receiver.status = 204

    const [first, second] = await receiver.received(2)
    expect(second).toMatchObject({ id: first.id, timestamp: first.timestamp })
    expect(receiver.requests.map(request => request.path)).toEqual(['/hook', '/hook'])
    await expect.poll(statesAt(receiver)).toEqual(['sent'])
  })

  test('by never answering delays no other', async () => {
    const hanging = await startReceiver(admin, ['order.placed'], 0)
    const healthy = await startReceiver(admin, ['order.placed'])
    for (let count = 0; count < 3; count++) await place()

    await healthy.received(3)
    const errors = (await deliveriesTo(hanging)).map(delivery => delivery.error)
    expect(errors).toEqual(['', '', ''])
  })

  test('raises a todo, which its next success completes', async () => {
    const receiver = await startReceiver(admin, ['order.placed'], 500)
    execute(shop.db, 'update webhooks set failures = 3')
    await place()
    await expect.poll(openTodoKinds, LONG).toContain('webhook')

    const [delivery] = await deliveriesTo(receiver)
    expect(delivery).toMatchObject({ state: 'waiting', error: 'HTTP 500' })
    receiver.status = 200
    await admin.post(`/api/admin/deliveries/${delivery.id}/retry`)
    await expect.poll(openTodoKinds, LONG).not.toContain('webhook')
  })

  test('on one event still gets the others', async () => {
    const receiver = await startReceiver(admin, ['order.placed'], ({ data }) =>
      data.email === 'odd@example.com' ? 500 : 200,
    )
    await place({ email: 'odd@example.com' })
    await receiver.received(2)
    await expect
      .poll(() => rows(shop.db, 'select failures, paused_until from webhooks'))
      .toEqual([{ failures: 2, paused_until: null }])

    await place()
    await expect.poll(statesAt(receiver), LONG).toEqual(['sent', 'waiting'])
  })

  test('is given up after three days, and can then be sent to again', async () => {
    const receiver = await startReceiver(admin, ['order.placed'], 500)
    await place()
    const [first] = await receiver.received(1)
    const daysTried = value(
      shop.db,
      'select round(julianday(give_up_at) - julianday(created_at)) from deliveries',
    )
    expect(daysTried).toBe(3)

    execute(shop.db, `update deliveries set give_up_at = strftime('%Y-%m-%dT%H:%M:%fZ')`)
    await expect.poll(statesAt(receiver), LONG).toEqual(['failed'])

    receiver.status = 200
    const [{ id, messageId }] = await deliveriesTo(receiver)
    await admin.post(`/api/admin/deliveries/${id}/retry`)
    await expect.poll(statesAt(receiver), LONG).toEqual(['sent'])
    expect(messageId).toBe(first.id)
  })

  test('with 410 is turned off', async () => {
    const receiver = await startReceiver(admin, ['order.placed'], 410)
    await place()
    await expect.poll(openTodoKinds, LONG).toContain('webhook')

    const { body } = await admin.get('/api/admin/webhooks')
    expect(body.items).toMatchObject([{ id: receiver.id, active: false }])
  })
})

test('after a change of secret, a test is signed with both, and a day later with the new one alone', async () => {
  const receiver = await startReceiver(admin, ['order.paid'])
  const oldVerifier = new Webhook(receiver.secret)
  const { body } = await admin.post(`/api/admin/webhooks/${receiver.id}/secret`)
  receiver.secret = body.secret

  await admin.post(`/api/admin/webhooks/${receiver.id}/test`)
  await receiver.received(1)
  execute(shop.db, `update webhooks set old_secret_until = '2020'`)
  await admin.post(`/api/admin/webhooks/${receiver.id}/test`)
  await receiver.received(2)

  const [early, late] = receiver.requests
  expect(oldVerifier.verify(early.body, early.headers)).toMatchObject({ type: 'webhook.test' })
  expect(() => oldVerifier.verify(late.body, late.headers)).toThrow(/No matching signature/)
})

test.each([
  [{ url: 'ftp://example.com', events: ['order.paid'] }, 'url'],
  [{ url: 'example', events: ['order.paid'] }, 'url'],
  [{ url: 'http://127.0.0.1/', events: [] }, 'events'],
  [{ url: 'http://127.0.0.1/', events: ['order.eaten'] }, 'events.0'],
])('%j is refused at %s', async (input, field) => {
  const { body } = await admin.post('/api/admin/webhooks', input)
  expect(Object.keys(body.data.fields)).toEqual([field])
})
