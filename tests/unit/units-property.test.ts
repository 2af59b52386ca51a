import fc from 'fast-check'
import { expect, test } from 'vitest'
import { COMMAND_LINE as STAFF } from '#domain/activity/log'
import { changeContact } from '#domain/order-entry/change-contact'
import { changeLines, showLinesQuote } from '#domain/order-entry/change-lines'
import { cancelOrder } from '#domain/orders/cancel'
import { markPaid } from '#domain/orders/manual-payments/mark-paid'
import { createRefund } from '#domain/orders/refunds/create'
import { completeRefund, failRefund } from '#domain/orders/refunds/outcome'
import { shipOrder, undoShipment } from '#domain/orders/fulfilment/ship'
import { getOrder } from '#domain/orders/queries'
import { refundsOf } from '#domain/orders/refunds/queries'
import { showOrderForStaff } from '#domain/orders/show'
import { checkShop } from '#domain/maintenance/check'
import { readConfig } from '#platform/config'
import { ShopError } from '#platform/errors'
import { sum } from '#shared/pricing/money'
import { addProduct, freshDb, sellOne, stockOf } from '../support/db'

// Every change is one transaction, so a race is some order of these steps, perhaps on old data.

const STOCK = 6

function pick(list, number) {
  return list[number % list.length]
}

function someUnits({ seen }, number) {
  return [{ id: pick(seen.lines, number).id, quantity: 1 + (number % 3) }]
}

const STEPS = {
  look(shop) {
    shop.seen = showOrderForStaff(shop.db, shop.id)
  },
  pay: ({ db, id }) => markPaid(db, STAFF, id),
  shipSome: (shop, number) =>
    shipOrder(shop.db, STAFF, shop.id, { lines: someUnits(shop, number) }),
  shipRest: ({ db, id }) => shipOrder(db, STAFF, id, {}),
  undo: ({ db, seen }, number) => undoShipment(db, STAFF, pick(seen.shipments, number)?.id ?? 0),
  changeEmail: ({ db, id }, number) =>
    changeContact(db, readConfig({}), STAFF, id, { email: `${number % 3}@example.com` }),

  cancel({ db, id }, number) {
    if (number % 3 === 0) cancelOrder(db, STAFF, id, { restock: true, returned: number % 2 === 0 })
  },

  edit({ db, id, variantIds }, number) {
    const chosen = variantIds.slice(0, 1 + (number % 2))
    const items = chosen.map(variantId => ({ variantId, quantity: 1 + (number % 7) }))
    const { totals } = showLinesQuote(db, id, { items })
    changeLines(db, STAFF, id, { items, expectedTotal: totals.total })
  },

  refund(shop, number) {
    const choice = { lines: someUnits(shop, number), restock: true, note: '', key: null }
    const refund = createRefund(shop.db, STAFF, getOrder(shop.db, shop.id), choice)
    if (number % 4 !== 0) completeRefund(shop.db, refund)
  },

  endRefund({ db, id }, number) {
    const standing = refundsOf(db, id).filter(({ state }) => state !== 'failed')
    const refund = pick(standing, number)
    if (refund?.state === 'requested' && number % 2 === 0) completeRefund(db, refund)
    else if (refund) failRefund(db, refund, 'declined')
  },
}

function expectUnitsAddUp({ db, id, variantIds }) {
  const order = showOrderForStaff(db, id)
  const inParcels = order.shipments.flatMap(shipment => shipment.lines)

  for (const variantId of variantIds) {
    const line = order.lines.find(candidate => candidate.variantId === variantId)
    const { quantity = 0, shipped = 0, refunded = 0 } = line ?? {}
    const left = order.leftToShip.find(units => units.id === line?.id)?.quantity ?? 0
    const outOfStock = STOCK - stockOf(db, variantId)

    const sent = inParcels.filter(units => units.id === line?.id).map(units => units.quantity)
    expect(sum(sent)).toBe(shipped)
    expect(shipped + left).toBeLessThanOrEqual(quantity)
    expect(outOfStock, 'nothing is restocked twice').toBeGreaterThanOrEqual(0)
    expect(outOfStock, 'refunded units are back').toBeLessThanOrEqual(quantity - refunded)
    expect(left, 'nothing that is back in stock will ship').toBeLessThanOrEqual(outOfStock)
    if (order.fulfilmentStatus === 'cancelled') expect(outOfStock).toBe(0)
  }
  expect(order.unitsToShip).toBe(sum(order.leftToShip.map(units => units.quantity)))
}

test('in whatever order things happen, no unit ships twice or is restocked twice', () => {
  const db = freshDb()

  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(1000))
  const holds = fc.property(
    fc.array(step, { minLength: 10, maxLength: 40, size: 'max' }),
    steps => {
      const variantIds = [1, 2].map(() => addProduct(db, { stock: STOCK }).variantId)
      const shop = { db, variantIds, id: sellOne(db, variantIds[0]).id }
      STEPS.edit(shop, 3)
      STEPS.look(shop)

      for (const [name, number] of steps) {
        try {
          STEPS[name](shop, number)
        } catch (error) {
          if (!(error instanceof ShopError)) throw error
        }
        expectUnitsAddUp(shop)
      }
    },
  )
  fc.assert(holds, { seed: 1, numRuns: 50, endOnFailure: true })
  expect(checkShop(db, '')).toEqual([])
})
