import { describe, expect, test } from 'vitest'
import { useCheckedShop } from '../support/checked-shop'
import { execute, stockOf } from '../support/db'
import { returnHelpers } from '../support/returns'
import { changeSettings, inviteStaff } from '../support/staff'
import { refusal } from '../support/visitor'

const { shop, stripe, smtp } = await useCheckedShop()
const { read, act, buyShirts, ask, step, sendBack, openTodos } = returnHelpers(
  shop,
  () => shop.owner,
  stripe,
)

async function mailTo(order, subject) {
  const find = async () =>
    (await smtp.received(order.email, 1)).find(mail => mail.subject.includes(subject))
  await expect.poll(find, { timeout: 20_000 }).toBeDefined()
  return find()
}

test('each step has its mail and todo, and the last restocks and refunds with a credit note', async () => {
  await changeSettings(shop.owner, { returnInstructions: 'Use the label in the box.' })
  const order = await buyShirts({ card: true })
  const { body: requested } = await ask(order, {}, { reason: 'It itches' })
  expect(openTodos(order)).toEqual(['return'])
  await mailTo(order, 'We have your return request')

  await step(requested, 'accept')
  expect(openTodos(order)).toEqual([])
  expect((await mailTo(order, 'is accepted')).text).toContain('Use the label in the box.')

  await step(requested, 'receive')
  await mailTo(order, 'has arrived')
  expect(stockOf(shop.db, order.m)).toBe(5)
  expect(stripe.paidOut(order.session)).toBe(4000)
  expect(await read(order)).toMatchObject({
    refunded: 4000,
    returns: [{ status: 'received', reason: 'other', note: 'It itches', exchangeToken: null }],
    documents: [{ kind: 'invoice' }, { kind: 'credit_note', totals: { total: 4000 } }],
  })
  expect(refusal(await step(requested, 'receive'))).toBe('409 return_closed')
})

test('of 3 bought and 2 shipped, 1 is still to ship after 1 is returned', async () => {
  const order = await buyShirts({ quantity: 3, shipped: 2 })
  expect(refusal(await ask(order, { quantity: 3 }))).toBe('409 return_too_many')

  await sendBack(order)
  expect(await read(order)).toMatchObject({ unitsToShip: 1, returnable: [{ quantity: 1 }] })
  expect(openTodos(order)).toEqual(['ship', 'send_refund'])
})

test('a unit is named at most once, until its return is declined', async () => {
  const order = await buyShirts()
  const { body: requested } = await ask(order)
  expect(refusal(await ask(order))).toBe('409 return_too_many')
  const [shipment] = (await read(order)).shipments
  expect(refusal(await shop.owner.delete(`/api/admin/shipments/${shipment.id}`))).toBe(
    '409 shipment_returned',
  )

  await step(requested, 'decline', { answer: 'It has been worn.' })
  expect((await mailTo(order, 'is declined')).text).toContain('It has been worn.')
  expect((await ask(order)).status).toBe(200)
})

test('units that staff have refunded meanwhile are not refunded again', async () => {
  const order = await buyShirts()
  const { body: requested } = await ask(order)
  await act(order, 'refund', { key: 'a', lines: [{ id: order.lineId, quantity: 1 }] })
  expect(refusal(await step(requested, 'receive'))).toBe('409 return_too_many')
})

test('a unit that cost nothing is returned and restocked like any other', async () => {
  const order = await buyShirts({ percent: 100 })
  await sendBack(order)
  expect(stockOf(shop.db, order.m)).toBe(5)
  expect(await read(order)).toMatchObject({ refunded: 0, returnable: [] })
})

test('damaged units are refunded and never restocked, and those that did not come stay returnable', async () => {
  const order = await buyShirts({ quantity: 3 })
  await sendBack(order, { quantity: 3 }, { lines: [{ id: order.lineId, quantity: 2, damaged: 1 }] })
  expect(stockOf(shop.db, order.m)).toBe(3)
  expect(await read(order)).toMatchObject({ refunded: 8000, returnable: [{ quantity: 1 }] })

  await act(order, 'refund', {
    key: 'last',
    lines: [{ id: order.lineId, quantity: 1 }],
    restock: true,
  })
  await act(order, 'cancel', { returned: true })
  expect(stockOf(shop.db, order.m)).toBe(4)
})

test('the refund can be store credit', async () => {
  const order = await buyShirts({ card: true })
  await sendBack(order, {}, { refundTo: 'credit' })
  expect((await read(order)).giftCards).toMatchObject([{ balance: 4000 }])
  expect(stripe.paidOut(order.session)).toBe(0)
})

test('each return pays the fee, but not one of faulty goods', async () => {
  await changeSettings(shop.owner, { returnFee: 300 })
  const order = await buyShirts({ quantity: 3 })
  await sendBack(order)
  await sendBack(order)
  await step((await ask(order, {}, { reason: 'faulty' })).body, 'receive')
  await changeSettings(shop.owner, { returnFee: 0 })

  expect((await read(order)).refunds.map(refund => refund.amount)).toEqual([3700, 3700, 4000])
  const [, creditNote] = (await read(order)).documents
  expect((await shop.owner.get(`/api${creditNote.url}`)).body.note).toContain(
    'a return fee of $3.00',
  )
})

describe('the shop’s days and final sales', () => {
  test('stop a buyer, and not staff', async () => {
    const [late, final] = [await buyShirts(), await buyShirts({ product: { finalSale: true } })]
    execute(
      shop.db,
      `update shipments set created_at = '2001-01-01T00:00:00.000Z' where order_id = ?`,
      late.id,
    )

    expect(refusal(await ask(late))).toBe('409 returns_closed')
    expect(refusal(await ask(final))).toBe('409 final_sale')
    for (const order of [late, final]) {
      expect(await read(order)).toMatchObject({ returnBy: null, returns: [] })
      await act(order, 'returns', { lines: [{ id: order.lineId, quantity: 1 }] })
      expect((await read(order)).returns).toMatchObject([{ status: 'accepted' }])
    }
  })

  test('do not limit a withdrawal, which gets its shipping back and pays no fee', async () => {
    await changeSettings(shop.owner, { returnFee: 300 })
    const order = await buyShirts({ product: { finalSale: true } })
    const { body } = await act(order, 'returns', {
      lines: (await read(order)).returnable,
      reason: 'withdrawal',
    })
    await step(body, 'receive')
    await changeSettings(shop.owner, { returnFee: 0 })

    expect(await read(order)).toMatchObject({ refunded: 4500, paymentStatus: 'refunded' })
  })
})

describe('when Stripe', () => {
  test('refuses the refund, the parcel is still received and staff get a todo', async () => {
    const order = await buyShirts({ card: true })
    stripe.fault = { code: 'balance_insufficient' }
    await sendBack(order)

    expect(await read(order)).toMatchObject({
      refunded: 0,
      returnable: [],
      returns: [{ status: 'received' }],
    })
    expect(openTodos(order)).toEqual(['refund_failed'])
  })

  test('was never asked, as after a crash, the job sends the refund', async () => {
    const order = await buyShirts({ card: true })
    stripe.fault = 'down'
    await sendBack(order)
    stripe.fault = undefined

    execute(
      shop.db,
      `update refunds set state = 'requested', due_at = '2001' where order_id = ?`,
      order.id,
    )
    await expect.poll(async () => (await read(order)).refunded, { timeout: 20_000 }).toBe(4000)
    expect(stripe.paidOut(order.session)).toBe(4000)
  })
})

test('a packer finds a parcel by number, name or barcode and receives it, and sets no money', async () => {
  const packer = await inviteStaff(shop, shop.owner, 'packer')
  const order = await buyShirts()
  execute(shop.db, `update variants set barcode = '4006381333931' where id = ?`, order.m)
  const { body: requested } = await ask(order)

  for (const q of [order.number, 'test shopper', '4006381333931']) {
    const { body } = await packer.get(`/api/admin/returns?status=open&q=${q}`)
    expect(body.items[0].id).toBe(requested.id)
  }

  const path = `/api/admin/returns/${requested.id}/receive`
  expect((await packer.post(path, { fee: 0 })).status).toBe(403)
  expect((await packer.post(path, {})).status).toBe(200)
})

test('the report counts what was received by product, variant and reason', async () => {
  const order = await buyShirts({ quantity: 3, product: { name: 'Reported' } })
  const { body } = await ask(order, { quantity: 2, exchangeFor: order.l }, { reason: 'too_small' })
  await step(body, 'receive', { lines: [{ id: order.lineId, quantity: 2, damaged: 1 }] })
  await ask(order, {}, { reason: 'too_small' })

  const { body: report } = await shop.owner.get(
    '/api/admin/reports/returns?from=2000-01-01&to=2999-01-01',
  )
  const figures = { units: 2, exchanged: 2, damaged: 1 }
  expect(report.rows).toContainEqual({
    name: 'Reported',
    title: 'M',
    reason: 'too_small',
    ...figures,
  })
  expect(report.byProduct).toContainEqual({ name: 'Reported', ...figures })
  expect(report.byReason).toContainEqual({ name: 'too_small', ...figures })
})
