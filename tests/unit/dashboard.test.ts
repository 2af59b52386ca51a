import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { COMMAND_LINE } from '#domain/activity/log'
import { cancelOrder } from '#domain/fulfilment/cancel'
import { markPaid } from '#domain/fulfilment/mark-paid'
import { recordRefund } from '#domain/fulfilment/refund'
import { showDashboard } from '#domain/reports/dashboard'
import { addProduct, execute, freshDb, sellOne } from '../support/db'

let dashboard

// Five orders of 10.00 in New York, whose clocks go forward on 14 March 2027.
beforeEach(async () => {
  const db = freshDb()
  execute(db, `update settings set time_zone = 'America/New_York'`)
  const { variantId } = addProduct(db, { name: 'Jug', price: 500 })

  function sellAt(time) {
    vi.setSystemTime(time)
    return sellOne(db, variantId)
  }

  sellAt('2027-03-13T04:59:00Z')
  sellAt('2027-03-14T05:00:00Z')
  const refunded = sellAt('2027-03-15T03:59:00Z')
  const cancelled = sellAt('2027-03-15T04:00:00Z')
  sellAt('2027-03-15T04:01:00Z')

  cancelOrder(db, COMMAND_LINE, cancelled.id, { restock: true })
  markPaid(db, COMMAND_LINE, refunded.id)
  recordRefund(db, COMMAND_LINE, refunded.id, { amount: 300, note: '', key: 'a' })

  dashboard = await showDashboard(db, 2)
})

afterEach(() => vi.useRealTimers())

test("days are the shop's own, across a change of the clocks, without cancelled orders and less refunds", () => {
  expect(dashboard.current.days).toEqual([
    { day: '2027-03-14', orders: 2, sales: 1700 },
    { day: '2027-03-15', orders: 1, sales: 1000 },
  ])
  expect(dashboard.previous.days).toEqual([
    { day: '2027-03-12', orders: 1, sales: 1000 },
    { day: '2027-03-13', orders: 0, sales: 0 },
  ])
})

test('best sellers count the period only, and orders to ship are of any age', () => {
  expect(dashboard).toMatchObject({ bestSellers: [{ name: 'Jug', units: 3 }], toShip: 4 })
})
