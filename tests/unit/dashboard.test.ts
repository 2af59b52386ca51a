import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { COMMAND_LINE } from '#domain/activity/log'
import { cancelOrder } from '#domain/orders/cancel'
import { markPaid } from '#domain/orders/manual-payments/mark-paid'
import { getOrder } from '#domain/orders/queries'
import { createRefund } from '#domain/orders/refunds/create'
import { completeRefund } from '#domain/orders/refunds/outcome'
import { showDashboard } from '#domain/reports/dashboard'
import { addProduct, execute, freshDb, sellOne } from '../support/db'

let dashboard

function refund(db, id, amount) {
  const requested = createRefund(db, COMMAND_LINE, getOrder(db, id), {
    amount,
    note: '',
    key: null,
  })
  completeRefund(db, requested)
}

// Orders of 10.00 in New York, whose clocks go forward on 14 March 2027.
beforeEach(async () => {
  const db = freshDb()
  execute(db, `update settings set time_zone = 'America/New_York'`)
  const { variantId } = addProduct(db, { name: 'Jug', price: 500 })

  function sellAt(time) {
    vi.setSystemTime(time)
    const order = sellOne(db, variantId)
    markPaid(db, COMMAND_LINE, order.id)
    return order
  }

  sellAt('2027-03-13T04:59:00Z')
  sellAt('2027-03-14T05:00:00Z')
  const refunded = sellAt('2027-03-15T03:59:00Z')
  const cancelled = sellAt('2027-03-15T04:00:00Z')
  sellAt('2027-03-15T04:01:00Z')

  cancelOrder(db, COMMAND_LINE, cancelled.id, { restock: true })
  sellOne(db, variantId)
  refund(db, refunded.id, 300)

  const { variantId: returned } = addProduct(db, { name: 'Vase', price: 500 })
  const { id } = sellOne(db, returned)
  markPaid(db, COMMAND_LINE, id)
  refund(db, id, 1000)

  dashboard = await showDashboard(db, 2)
})

afterEach(() => vi.useRealTimers())

test("days are the shop's own, across a change of the clocks, and each document counts on its own day", () => {
  expect(dashboard.current.days).toEqual([
    { day: '2027-03-14', orders: 2, sales: 2000 },
    { day: '2027-03-15', orders: 3, sales: 700 },
  ])
  expect(dashboard.previous.days).toEqual([
    { day: '2027-03-12', orders: 1, sales: 1000 },
    { day: '2027-03-13', orders: 0, sales: 0 },
  ])
})

test('an order that is refunded in full is no best seller, and is not to ship', () => {
  expect(dashboard).toMatchObject({ bestSellers: [{ name: 'Jug', units: 3 }], toShip: 4 })
})
