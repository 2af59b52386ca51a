import { afterEach, expect, test, vi } from 'vitest'
import { COMMAND_LINE } from '#domain/activity/log'
import { showDashboard } from '#domain/reports/dashboard'
import { cancelOrder, markPaid, recordRefund } from '#domain/fulfilment/cancel'
import { addProduct, execute, freshDb, sellOne } from '../support/db'

afterEach(() => vi.useRealTimers())

test("days are the shop's own, across a change of the clocks, without cancelled orders and less refunds", () => {
  const db = freshDb()
  execute(db, `update settings set time_zone = 'America/New_York'`)
  const { variantId } = addProduct(db, { name: 'Jug', price: 500 })
  const at = time => (vi.setSystemTime(time), sellOne(db, variantId).id)

  at('2027-03-13T04:59:00Z')
  at('2027-03-14T05:00:00Z')
  const refunded = at('2027-03-15T03:59:00Z')
  cancelOrder(db, COMMAND_LINE, at('2027-03-15T04:00:00Z'), true)
  at('2027-03-15T04:01:00Z')
  markPaid(db, COMMAND_LINE, refunded)
  recordRefund(db, COMMAND_LINE, refunded, { amount: 300, note: '', key: 'a' })

  const { current, previous, bestSellers, toShip } = showDashboard(db, 2)
  expect(current.days).toEqual([
    { day: '2027-03-14', orders: 2, sales: 1700 },
    { day: '2027-03-15', orders: 1, sales: 1000 },
  ])
  expect(previous.days).toEqual([
    { day: '2027-03-12', orders: 1, sales: 1000 },
    { day: '2027-03-13', orders: 0, sales: 0 },
  ])
  expect([bestSellers, toShip]).toMatchObject([[{ name: 'Jug', units: 3 }], 4])
})
