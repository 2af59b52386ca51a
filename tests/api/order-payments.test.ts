import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { addProduct, execute, rows, stockOf, useServer, value } from '../support/db'
import { orderHelpers } from '../support/orders'
import { startSmtp } from '../support/smtp'
import { changeSettings } from '../support/staff'
import { refusal } from '../support/visitor'

const IBAN = 'DE89370400440532013000'
const ALL_TIME = 'from=2020-01-01&to=2099-12-31'

let smtp
let admin
const shop = useServer(async () => {
  smtp = await startSmtp()
  return smtp.settings
})
const { read, act, place } = orderHelpers(shop, () => admin)

beforeAll(async () => {
  admin = await shop.admin()
})
afterAll(() => smtp.stop())

function undoPayment({ id }) {
  return admin.delete(`/api/admin/orders/${id}/pay`)
}

function openTodosOf({ id }) {
  const todos = rows(shop.db, 'select kind from todos where order_id = ? and not completed', id)
  return todos.map(todo => todo.kind)
}

function mailKindsOf({ id }) {
  const sql = `select kind from outbox where order_id = ? and kind <> 'newOrder'`
  return rows(shop.db, sql, id).map(mail => mail.kind)
}

describe('a transfer to a shop without bank details', () => {
  test('is told that they follow, raises a todo, and gets them once they are entered', async () => {
    const order = await place({ email: 'where@example.com', paid: false })
    const [confirmation] = await smtp.received('where@example.com', 1)
    const { body: page } = await shop.guest().page(`/orders/${order.token}`)

    for (const text of [confirmation.text, page]) {
      expect(text).toContain('bank details for the $60.00')
      expect(text).not.toContain('Please transfer $')
    }
    expect(openTodosOf(order)).toContain('bank_details')

    await changeSettings(admin, { bankIban: IBAN })
    const [, details] = await smtp.received('where@example.com', 2)
    expect(details.text).toContain('Please transfer $60.00')
    expect(details.text).toContain('DE89 3704')
    expect(openTodosOf(order)).toEqual(['ship'])
  })
})

test('marking as paid is refused if the total is not the one that staff saw', async () => {
  const order = await place({ paid: false })

  expect(refusal(await act(order, 'pay', { expectedTotal: 1300 }))).toBe('409 total_changed')
  expect(await read(order)).toMatchObject({ paymentStatus: 'unpaid', documents: [] })
  expect((await act(order, 'pay', { expectedTotal: 6000 })).status).toBe(200)
})

describe('undoing a payment', () => {
  async function figures() {
    const { body: dashboard } = await admin.get('/api/admin/dashboard')
    const { body: report } = await admin.get(`/api/admin/reports/payments?${ALL_TIME}`)
    const { orders, sales } = dashboard.current
    return { orders, sales, received: report.rows[0].received }
  }

  test('credits its invoice, leaves the accounts as they were, and mails nobody', async () => {
    const before = await figures()
    const order = await place()
    await undoPayment(order)

    const after = await read(order)
    expect(after).toMatchObject({
      paymentStatus: 'unpaid',
      refunds: [],
      payBy: expect.any(String),
      documents: [{ kind: 'invoice' }, { kind: 'credit_note', totals: { total: 6000 } }],
    })
    expect(await figures()).toEqual(before)
    expect(mailKindsOf(order)).not.toContain('refunded')
    expect(refusal(await undoPayment(order))).toBe('409 order_unpaid')
  })

  test('lets the order be changed, and be paid with a new invoice', async () => {
    const order = await place()
    await undoPayment(order)

    const items = [{ variantId: order.lines[0].variantId, quantity: 1 }]
    await admin.put(`/api/admin/orders/${order.id}/lines`, { items, expectedTotal: 1500 })
    await act(order, 'pay')

    const { documents } = await read(order)
    expect(documents.map(({ totals }) => totals.total)).toEqual([6000, 6000, 1500])
  })

  test('leaves an invoice for goods that have been shipped', async () => {
    const order = await place()
    await act(order, 'ship')
    await undoPayment(order)

    const { documents } = await read(order)
    expect(documents.map(({ kind }) => kind)).toEqual(['invoice', 'credit_note', 'invoice'])
  })

  test('is refused once something is refunded', async () => {
    const order = await place()
    await act(order, 'refund', { key: 'a', amount: 100 })
    expect(refusal(await undoPayment(order))).toBe('409 payment_stands')
  })
})

describe('a transfer that arrives after its order was cancelled', () => {
  async function placeAndCancel(email) {
    const order = await place({ email, paid: false })
    await act(order, 'cancel')
    return order
  }

  test('reopens it, takes the stock again and tells the buyer', async () => {
    const order = await placeAndCancel('late@example.com')
    await act(order, 'pay')

    expect(await read(order)).toMatchObject({
      paymentStatus: 'paid',
      fulfilmentStatus: 'open',
      unitsToShip: 4,
      documents: [{ kind: 'invoice' }],
    })
    expect(stockOf(shop.db, order.lines[0].variantId)).toBe(7)
    expect(openTodosOf(order)).toEqual(['ship'])

    const mails = await smtp.received('late@example.com', 3)
    expect(mails.at(-1).text).toContain('no longer cancelled')
  })

  test('is booked with a todo to refund it if the goods have sold', async () => {
    const order = await placeAndCancel('too-late@example.com')
    const { variantId } = order.lines[0]
    await shop.guest().buy(variantId, 8)
    await act(order, 'pay')

    expect(await read(order)).toMatchObject({
      paymentStatus: 'paid',
      fulfilmentStatus: 'cancelled',
      documents: [],
    })
    expect(order.lines.map(line => stockOf(shop.db, line.variantId))).toEqual([2, 10])
    expect(openTodosOf(order)).toEqual(['refund'])
  })
})

describe('a withdrawal', () => {
  function withdraw(email, order) {
    return shop.guest().post('/api/withdrawals', { name: 'Test Shopper', email, order })
  }

  test.each([
    number => `Ordered 3 May 2026, no. ${number}`,
    number => `Nr${number}.`,
    () => 'The mugs and the jug',
  ])('is matched to its order: %s', async words => {
    const email = `${crypto.randomUUID()}@example.com`
    const order = await place({ email })
    await withdraw(email, words(order.number))
    expect((await read(order)).withdrawn).toBe(true)
  })

  test('that names another number leaves the buyer’s only order alone', async () => {
    const order = await place({ email: 'one@example.com' })
    await withdraw('one@example.com', 'Order 987654 from last summer')
    expect((await read(order)).withdrawn).toBe(false)
  })

  test('leaves the buyer’s other order alone', async () => {
    const email = 'two@example.com'
    const orders = [await place({ email }), await place({ email })]
    await withdraw(email, `Invoice ${orders[1].documents[0].number}, not 2${orders[0].number}`)

    expect((await read(orders[0])).withdrawn).toBe(false)
    expect((await read(orders[1])).withdrawn).toBe(true)
  })

  test('from an unpaid order ends the requests for money', async () => {
    const email = 'unpaid@example.com'
    const order = await place({ email, paid: false })
    await withdraw(email, `#${order.number}`)

    const { body: page } = await shop.guest().page(`/orders/${order.token}`)
    expect(page).not.toContain('Please transfer $')
    expect((await read(order)).bankAccount).toBeNull()

    execute(shop.db, `update orders set pay_by = '2000' where id = ?`, order.id)
    await vi.waitFor(() => expect(mailKindsOf(order)).toHaveLength(2), 20_000)
    expect(mailKindsOf(order)).toEqual(['confirmation', 'cancelled'])
  })
})

describe('a refund', () => {
  async function placeWithSample() {
    const sample = addProduct(shop.db, { name: 'Sample', price: 0, stock: 5 })
    const guest = shop.guest()
    await guest.add(sample.variantId)
    const { body: placed } = await guest.buy(addProduct(shop.db).variantId)
    await act(placed, 'pay')
    return read(placed)
  }

  test('of returned units leaves the others to be shipped', async () => {
    const { variantId } = addProduct(shop.db, { stock: 5 })
    const { body: order } = await shop.guest().buy(variantId, 5)
    const [{ id }] = (await read(order)).lines
    await act(order, 'pay')
    const { body: parcel } = await act(order, 'ship', { lines: [{ id, quantity: 3 }] })

    const returned = quantity => [{ id, quantity, returned: true }]
    await act(order, 'refund', { key: 'a', lines: returned(2), restock: true })
    expect((await read(order)).leftToShip).toEqual([{ id, quantity: 2 }])
    expect(stockOf(shop.db, variantId)).toBe(2)

    const tooMany = await act(order, 'refund', { key: 'b', lines: returned(2) })
    expect(refusal(tooMany)).toBe('409 return_too_many')
    const undone = await admin.delete(`/api/admin/shipments/${parcel.shipmentId}`)
    expect(refusal(undone)).toBe('409 shipment_returned')
  })

  test('of a free sample drops and restocks it, and mails nobody', async () => {
    const order = await placeWithSample()
    const [sample] = order.lines
    await act(order, 'refund', { key: 'a', lines: [{ id: sample.id, quantity: 1 }], restock: true })

    expect(await read(order)).toMatchObject({ paymentStatus: 'paid', unitsToShip: 1 })
    expect(stockOf(shop.db, sample.variantId)).toBe(5)
    expect(mailKindsOf(order)).not.toContain('refunded')
  })

  test('of all but a free sample leaves nothing to ship', async () => {
    const order = await placeWithSample()
    const lines = [{ id: order.lines[1].id, quantity: 1 }]
    await act(order, 'refund', { key: 'a', lines, shipping: true })

    const { body } = await admin.post('/api/admin/shipments', { orders: [{ id: order.id }] })
    expect(body).toMatchObject({ shipped: [], leftOut: [{ reason: 'refunded' }] })
  })
})

test('cash on delivery is collected by the parcel that replaces the one which was to', async () => {
  const order = await place({ manualMethod: 'cash', paid: false })
  const [mugs, jug] = order.leftToShip

  async function shipAndReadCash(units) {
    const { body: parcel } = await act(order, 'ship', { lines: [units] })
    const path = `/api/admin/orders/${order.id}/slip?shipment=${parcel.shipmentId}`
    const { body } = await admin.get(path)
    return { ...parcel, cash: body.slip.cash }
  }

  const first = await shipAndReadCash(mugs)
  const second = await shipAndReadCash(jug)
  await admin.delete(`/api/admin/shipments/${first.shipmentId}`)
  const again = await shipAndReadCash(mugs)

  expect([first.cash, second.cash, again.cash]).toEqual([6000, 0, 6000])
})

describe('an invoice', () => {
  async function invoiceOf(order) {
    const { body } = await shop.guest().get(`/api${order.documents[0].url}`)
    return body
  }

  test('of a shop without an address takes the first one that is entered, for good', async () => {
    const order = await place()
    await changeSettings(admin, { address: '1 Kiln Lane', vatNumber: 'GB123' })
    await changeSettings(admin, { address: '2 Later Road', vatNumber: 'GB456' })

    const { seller } = await invoiceOf(order)
    expect(seller).toMatchObject({ address: '1 Kiln Lane', taxNumbers: ['VAT number: GB123'] })
  })

  test('that is paid in advance says when the goods are supplied', async () => {
    const { facts } = await invoiceOf(await place())
    expect(facts).toContainEqual({ label: 'Date of supply', value: expect.any(String) })
  })

  test('stays in the report of its printed day when the time zone changes', async () => {
    // These two are always on different days.
    await changeSettings(admin, { timeZone: 'Pacific/Kiritimati' })
    const order = await place()
    const day = value(shop.db, 'select issued_on from documents where order_id = ?', order.id)

    async function reportsOfDay() {
      const { body: tax } = await admin.get(`/api/admin/reports/tax?from=${day}&to=${day}`)
      const { body: money } = await admin.get(`/api/admin/reports/payments?from=${day}&to=${day}`)
      return { tax, money }
    }

    const before = await reportsOfDay()
    await changeSettings(admin, { timeZone: 'Pacific/Pago_Pago' })
    expect(before.tax.totals.sales).toBeGreaterThanOrEqual(6000)
    expect(await reportsOfDay()).toEqual(before)
  })
})

test('all of this leaves a shop that passes its check', async () => {
  expect(await shop.run(['check'])).toMatchObject({ code: 0, stderr: '' })
})
