import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { stockOf, useServer } from '../support/db'
import { orderHelpers } from '../support/orders'
import { startSmtp } from '../support/smtp'
import { ADDRESS, refusal } from '../support/visitor'

let smtp
let admin
const shop = useServer(async () => {
  smtp = await startSmtp()
  return smtp.settings
}, ['--workers', '2'])
const { read, act, place } = orderHelpers(shop, () => admin)

beforeAll(async () => {
  admin = await shop.admin()
})
afterAll(() => smtp.stop())

async function numbersIn(query) {
  const { body } = await admin.get(`/api/admin/orders?pageSize=100&${query}`)
  return body.items.map(order => order.number)
}

/** Two workers send side by side, so mails can arrive in any order. */
async function mailNaming(words, address, count) {
  const mails = await smtp.received(address, count)
  return mails.find(mail => mail.text.includes(words))
}

describe('a shipment', () => {
  test('takes some units now and the rest later, each with its own mail', async () => {
    const order = await place({ email: 'split@example.com' })
    const lines = [{ id: order.lines[0].id, quantity: 2 }]
    await act(order, 'ship', { lines, carrier: 'ups', tracking: '1Z 999' })

    expect(await read(order)).toMatchObject({
      fulfilmentStatus: 'open',
      lines: [{ shipped: 2 }, { shipped: 0 }],
      shipments: [{ trackingUrl: 'https://www.ups.com/track?tracknum=1Z999' }],
    })
    expect(await numbersIn('view=to-ship')).toContain(order.number)
    const first = await mailNaming('ups.com', 'split@example.com', 3)
    expect(first.text).toContain('2 × Mug\n\nThe rest will follow.')
    expect(first.link).toBe('https://www.ups.com/track?tracknum=1Z999')

    await act(order, 'ship', { tracking: 'SECOND' })
    expect(await read(order)).toMatchObject({
      fulfilmentStatus: 'shipped',
      shipments: [{ tracking: '1Z 999' }, { tracking: 'SECOND' }],
      lines: [{ shipped: 3 }, { shipped: 1 }],
    })
    const second = await mailNaming('SECOND', 'split@example.com', 4)
    expect(second.text).toContain('1 × Mug\n1 × Jug\n\nTracking: SECOND')
    expect(second.subject).toContain('The rest of your order')
  })

  test('never has more than is left, and refunded units are not left', async () => {
    const order = await place()
    const [mug] = order.lines
    await act(order, 'refund', { key: 'a', lines: [{ id: mug.id, quantity: 2 }] })

    const tooMany = await act(order, 'ship', { lines: [{ id: mug.id, quantity: 2 }] })
    expect(refusal(tooMany)).toBe('409 ship_too_many')

    await act(order, 'ship')
    expect((await read(order)).lines).toMatchObject([{ shipped: 1 }, { shipped: 1 }])
  })

  test('is the last one if the rest is refunded', async () => {
    const order = await place()
    const [mug, jug] = order.lines
    await act(order, 'ship', { lines: [{ id: mug.id, quantity: 3 }] })
    await act(order, 'refund', { key: 'a', lines: [{ id: jug.id, quantity: 1 }] })
    expect((await read(order)).fulfilmentStatus).toBe('shipped')
  })

  test('is made once if its form is sent twice', async () => {
    const order = await place()
    const form = { lines: [{ id: order.lines[0].id, quantity: 1 }], version: order.version }
    await act(order, 'ship', form)
    expect(refusal(await act(order, 'ship', form))).toBe('409 order_changed')
  })

  test('can have its tracking corrected, and be undone', async () => {
    const order = await place({ email: 'undo@example.com' })
    const { body: shipped } = await act(order, 'ship', { carrier: 'DHL', tracking: 'WRONG' })
    const path = `/api/admin/shipments/${shipped.shipmentId}`
    await smtp.received('undo@example.com', 3)

    await admin.patch(path, { tracking: 'RIGHT' })
    expect((await read(order)).history.at(-1)).toMatchObject({
      oldValue: 'DHL WRONG',
      newValue: 'DHL RIGHT',
    })
    const mails = await smtp.received('undo@example.com', 4)
    expect(mails.at(-1).text).toMatch(/^Corrected tracking.*DHL RIGHT/s)

    await admin.delete(path)
    expect(await read(order)).toMatchObject({
      fulfilmentStatus: 'open',
      shipments: [],
      unitsToShip: 4,
    })
    expect(refusal(await admin.delete(path))).toBe('404 shipment_not_found')
  })

  test('has a slip with its own items, and the cash is on the first alone', async () => {
    const order = await place({
      paid: false,
      manualMethod: 'cash',
      note: 'Ring twice',
      email: 'cash@example.com',
    })
    const first = await act(order, 'ship', { lines: [{ id: order.lines[1].id, quantity: 1 }] })
    const path = `/api/admin/orders/${order.id}/slip`

    expect((await admin.get(`${path}?shipment=${first.body.shipmentId}`)).body.slip).toMatchObject({
      items: [{ name: 'Jug', quantity: 1 }],
      toFollow: [{ name: 'Mug', quantity: 3 }],
      cash: order.totals.total,
      note: 'Ring twice',
    })
    expect((await admin.get(path)).body.slip).toMatchObject({ items: [{ name: 'Mug' }], cash: 0 })

    const mail = await mailNaming('on its way', 'cash@example.com', 2)
    expect(mail.text).toContain('Please have $60.00 ready')
  })
})

describe('a parcel that comes back', () => {
  test('closes its order, restocks once, and credits the invoice', async () => {
    const order = await place({ paid: false, manualMethod: 'cash' })
    await act(order, 'ship')
    expect(refusal(await act(order, 'cancel'))).toBe('409 order_shipped')

    await act(order, 'cancel', { returned: true })
    expect(refusal(await act(order, 'cancel', { returned: true }))).toBe('409 order_cancelled')

    expect(stockOf(shop.db, order.lines[0].variantId)).toBe(10)
    expect((await read(order)).documents).toMatchObject([
      { kind: 'invoice' },
      { kind: 'credit_note', totals: { total: order.totals.total } },
    ])
  })

  test('is the only way to cancel an order of which a part has left', async () => {
    const order = await place()
    await act(order, 'ship', { lines: [{ id: order.lines[0].id, quantity: 1 }] })
    expect(refusal(await act(order, 'cancel'))).toBe('409 order_partly_shipped')
  })
})

describe('many orders at once', () => {
  test('have one pick list, and those that should not ship are named', async () => {
    const paid = await place({ address: { name: '=Formula', phone: '+49 89 1' } })
    const cash = await place({ paid: false, manualMethod: 'cash' })
    const unpaid = await place({ paid: false })
    const refunded = await place()
    await act(refunded, 'refund', { key: 'a', amount: refunded.totals.total })
    const all = [paid, cash, unpaid, refunded]
    const ids = all.map(order => order.id)
    const leftOut = [
      { number: unpaid.number, reason: 'unpaid' },
      { number: refunded.number, reason: 'refunded' },
    ]

    const { body: packing } = await admin.get(`/api/admin/packing?ids=${ids}`)
    expect(packing).toMatchObject({
      leftOut,
      pickList: [
        { sku: 'MUG-2', quantity: 6 },
        { sku: 'MUG-10', quantity: 2 },
      ],
    })

    const { body: csv } = await admin.get(`/api/admin/export/addresses?ids=${ids}`)
    const [, first, second, end] = csv.split('\r\n')
    expect(first).toContain(
      `${paid.number},'=Formula,,1 Example Street,,Springfield,,12345,US,0049 89 1,`,
    )
    expect(second).toMatch(/,60\.00,USD$/)
    expect(end).toBe('')

    const { body } = await admin.post('/api/admin/shipments', { orders: ids.map(id => ({ id })) })
    expect(body).toMatchObject({ shipped: [{ id: paid.id }, { id: cash.id }], leftOut })
  })

  test('leave out one whose address was changed after its label was printed', async () => {
    const { id, version } = await place()
    await admin.patch(`/api/admin/orders/${id}`, { address: { ...ADDRESS, line1: '2 New Road' } })

    const { body } = await admin.post('/api/admin/shipments', { orders: [{ id, version }] })
    expect(body).toMatchObject({ shipped: [], leftOut: [{ reason: 'changed' }] })
  })
})

describe('the list', () => {
  test('finds an order by words of its name, street, products or tracking', async () => {
    const order = await place({
      address: {
        name: 'Zoë Ann Müller',
        line1: 'Große Straße 5',
        company: 'O’Brien',
        phone: '+49 (221) 555-0142',
      },
    })
    await act(order, 'ship', { tracking: '0034 0434 1612' })

    const searches = [
      'muller',
      'mueller',
      "o'brien",
      '0221 5550142',
      'Zoë Müller',
      'Müller, zoe',
      'grosse strasse',
      'mug-10 zoe',
      'jug ann',
      '003404341612',
      '0034 0434 1612',
      `#${order.number}`,
    ]
    for (const text of searches) {
      expect(await numbersIn(`q=${encodeURIComponent(text)}`), text).toEqual([order.number])
    }
    expect(await numbersIn('q=zoe+meier')).toEqual([])
  })

  test('has tabs whose counts are their lengths', async () => {
    const transfer = await place({ paid: false })
    const cash = await place({ paid: false, manualMethod: 'cash' })
    const toShip = await numbersIn('view=to-ship')
    const unpaid = await numbersIn('view=unpaid')

    expect(toShip).toContain(cash.number)
    expect(toShip).not.toContain(transfer.number)
    expect(unpaid).toContain(transfer.number)
    expect((await admin.get('/api/admin/counts')).body).toMatchObject({
      ordersToShip: toShip.length,
      ordersUnpaid: unpaid.length,
    })
  })

  test.each(['', 'sort=email', 'view=to-ship&sort=-total'])(
    'gives each order its neighbours in “%s”',
    async query => {
      const { body } = await admin.get(`/api/admin/orders?${query}`)
      const ids = body.items.map(order => order.id)

      for (const [index, id] of ids.entries()) {
        const neighbours = await admin.get(`/api/admin/orders/${id}/neighbours?${query}`)
        expect(neighbours.body).toEqual({
          previous: ids[index - 1] ?? null,
          next: ids[index + 1] ?? null,
        })
      }
    },
  )
})

test('when shipping, refunding, editing and cancelling race across workers, no unit moves twice', async () => {
  for (let race = 0; race < 12; race++) {
    const order = await place({ paid: race % 2 === 0, manualMethod: 'cash' })
    const [mug] = order.lines
    const lines = [{ id: mug.id, quantity: 2 }]
    const edit = { items: [{ variantId: mug.variantId, quantity: 4 }], expectedTotal: 4500 }
    const requests = [
      () => act(order, 'ship', { lines }),
      () => act(order, 'refund', { key: 'a', lines, restock: true }),
      () => admin.put(`/api/admin/orders/${order.id}/lines`, edit),
      () => act(order, 'ship'),
      () => act(order, 'cancel'),
      () => act(order, 'refund', { key: 'b', lines, restock: true }),
    ]
    if (race % 3 === 0) requests.push(() => act(order, 'cancel', { returned: true }))

    const turn = race % requests.length
    const rotated = [...requests.slice(turn), ...requests.slice(0, turn)]
    const answers = await Promise.all([...rotated, ...rotated].map(send => send()))
    expect(answers.filter(({ status }) => status >= 500)).toEqual([])

    const after = await read(order)
    const [{ quantity, shipped, refunded }] = after.lines
    const isCancelled = after.fulfilmentStatus === 'cancelled'
    expect(shipped).toBeLessThanOrEqual(quantity)
    expect(stockOf(shop.db, mug.variantId)).toBe(isCancelled ? 10 : 10 - quantity + refunded)
  }
})

test('all of this leaves a shop that passes its check', async () => {
  expect(await shop.run(['check'])).toMatchObject({ code: 0, stderr: '' })
})
