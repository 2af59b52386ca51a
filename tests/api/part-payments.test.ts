import { afterAll, beforeAll, expect, test } from 'vitest'
import { addProduct, rows, useServer } from '../support/db'
import { orderHelpers } from '../support/orders'
import { startSmtp } from '../support/smtp'
import { changeSettings } from '../support/staff'
import { refusal } from '../support/visitor'

const smtp = await startSmtp()
const shop = useServer(smtp.settings)
let admin
const { read, act } = orderHelpers(shop, () => admin)

beforeAll(async () => {
  admin = await shop.admin()
  await changeSettings(admin, { bankIban: 'DE89370400440532013000' })
})
afterAll(async () => {
  const { stderr } = await shop.run(['check'])
  smtp.stop()
  expect(stderr).toBe('')
})

/** A transfer of 100.00 is awaited. */
async function place(email = 'buyer@example.com') {
  const { variantId } = addProduct(shop.db, { price: 9500 })
  const { body } = await shop.guest().buy(variantId, 1, { email })
  return body
}

function undo({ id }, query = '') {
  return admin.delete(`/api/admin/orders/${id}/pay${query}`)
}

function openTodos({ id }) {
  const todos = rows(shop.db, 'select kind from todos where order_id = ? and not completed', id)
  return todos.map(todo => todo.kind)
}

test('after a part payment the rest is asked for, and the order is not given up', async () => {
  const order = await place('part@example.com')
  await act(order, 'pay', { amount: 3000 })

  const [, mail] = await smtp.received('part@example.com', 2)
  expect(mail.text).toMatch(/payment of \$30.00 has arrived.*transfer \$70.00/s)
  expect(await read(order)).toMatchObject({
    paymentStatus: 'unpaid',
    due: 7000,
    payBy: null,
    documents: [],
  })

  await act(order, 'pay')
  const paid = await read(order)
  expect(paid).toMatchObject({ paymentStatus: 'paid', paid: 10_000, due: 0 })
  expect(paid.documents).toMatchObject([{ kind: 'invoice', totals: { total: 10_000 } }])
})

test('an overpayment goes back without a credit note, and cannot be refunded as well', async () => {
  const order = await place()
  await act(order, 'pay', { amount: 12_000 })
  expect((await read(order)).overpaid).toBe(2000)
  expect(openTodos(order)).toContain('overpaid')
  expect(refusal(await act(order, 'refund', { key: 'a', amount: 10_001 }))).toBe(
    '409 refund_too_large',
  )

  await act(order, 'repay')
  const repaid = await read(order)
  expect(repaid).toMatchObject({ paid: 10_000, overpaid: 0, refunded: 0, paymentStatus: 'paid' })
  expect(repaid.documents).toHaveLength(1)
  expect(openTodos(order)).not.toContain('overpaid')
  expect(refusal(await act(order, 'repay'))).toBe('409 order_not_overpaid')
})

test('a second payment of a paid order must name its amount', async () => {
  const order = await place()
  await act(order, 'pay')
  expect(refusal(await act(order, 'pay'))).toBe('409 order_paid')

  await act(order, 'pay', { amount: 10_000 })
  expect((await read(order)).overpaid).toBe(10_000)
})

test('from a page that has not seen the last payment, nothing is recorded or undone', async () => {
  const order = await place()
  await act(order, 'pay', { amount: 3000, expectedPaid: 0 })

  expect(refusal(await act(order, 'pay', { amount: 3000, expectedPaid: 0 }))).toBe(
    '409 order_changed',
  )
  expect(refusal(await undo(order, '?expectedPaid=0'))).toBe('409 order_changed')
  expect((await read(order)).paid).toBe(3000)
})

test('payments are undone one at a time, the last first', async () => {
  const order = await place()
  for (const amount of [3000, 7000, 500]) await act(order, 'pay', { amount })

  const states = []
  for (let count = 0; count < 3; count++) {
    await undo(order)
    const { paid, paymentStatus, documents } = await read(order)
    states.push({ paid, paymentStatus, documents: documents.length })
  }
  expect(states).toEqual([
    { paid: 10_000, paymentStatus: 'paid', documents: 1 },
    { paid: 3000, paymentStatus: 'unpaid', documents: 2 },
    { paid: 0, paymentStatus: 'unpaid', documents: 2 },
  ])
})

test('a cancelled order owes back the part that was paid, and no more', async () => {
  const order = await place()
  await act(order, 'pay', { amount: 3000 })
  await act(order, 'cancel')
  expect(openTodos(order)).toEqual(['refund'])
  expect(refusal(await act(order, 'refund', { key: 'a', amount: 3001 }))).toBe(
    '409 refund_too_large',
  )

  await act(order, 'refund', { key: 'b', amount: 3000 })
  expect(await read(order)).toMatchObject({ paymentStatus: 'refunded', documents: [] })
  expect(openTodos(order)).toEqual([])
})
