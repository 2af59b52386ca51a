import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { COMMAND_LINE } from '#domain/activity/log'
import { addItem } from '#domain/cart/changes'
import { showQuote } from '#domain/checkout/quote'
import { cancelOrder } from '#domain/orders/cancel'
import { getOrder } from '#domain/orders/queries'
import { describeOrder } from '#domain/orders/show'
import { checkOut } from '#domain/payments/checkout'
import { applySession } from '#domain/payments/outcome'
import { applyCharge, applyRefund } from '#domain/orders/refunds/stripe-updates'
import { refundOrder } from '#domain/orders/refunds/stripe-requests'
import { showTaxReport } from '#domain/reports/tax'
import { checkShop } from '#domain/maintenance/check'
import { readConfig } from '#platform/config'
import { ShopError } from '#platform/errors'
import { toRequestKey } from '#platform/idempotency'
import { sum } from '#shared/pricing/money'
import { orderInput } from '#shared/schemas/checkout'
import { addProduct, execute, freshDb, testFolder } from '../support/db'
import { startStripe } from '../support/stripe'
import { ADDRESS } from '../support/visitor'

const EVER = { from: '2000-01-01', to: '2999-01-01' }

async function openShop() {
  const stripe = await startStripe()
  onTestFinished(stripe.stop)
  const db = freshDb()
  execute(db, 'update settings set tax_shipping = true')
  execute(
    db,
    `insert into tax_rates (country, region, rate, tax_class) values ('US', '', 19000, ''), ('US', '', 7000, 'food')`,
  )

  const config = readConfig({ PINECART_DATA: testFolder(), ...stripe.settings })
  const variantIds = [
    addProduct(db, { price: 333, taxClass: 'food' }).variantId,
    addProduct(db, { price: 1999 }).variantId,
  ]
  return { db, config, stripe, variantIds }
}

/** An order that is paid at Stripe. `events` are all that Stripe has sent, and can come in any order. */
async function placeOrder({ db, config, stripe, variantIds }) {
  const owner = { token: addItem(db, {}, { variantId: variantIds[0], quantity: 3 }).token }
  addItem(db, owner, { variantId: variantIds[1], quantity: 2 })

  const { shippingMethodId, totals } = showQuote(db, owner, { ...ADDRESS, region: '' })
  const input = orderInput.parse({
    email: 'a@example.com',
    address: ADDRESS,
    shippingMethodId,
    paymentMethod: 'stripe',
    expectedTotal: totals.total,
  })
  const { id } = await checkOut(db, config, owner, {
    ...input,
    idempotencyKey: 'key',
    language: 'en',
  })

  const session = stripe.pay(stripe.sessions.at(-1))
  return { id, session, events: [() => applySession(db, session)], told: new Set() }
}

/** Adds an event for each refund that is new or has changed, with the refund as it is now. */
function sendNews({ db, config, stripe }, order) {
  for (const refund of structuredClone(stripe.refundsOf(order.session))) {
    if (order.told.has(refund.id + refund.status)) continue
    order.told.add(refund.id + refund.status)
    order.events.push(() => applyRefund(db, config, refund))
  }
}

function refundHere({ db, config }, order, choice, number) {
  const key = toRequestKey(`order ${order.id}`, `key ${number % 5}`, JSON.stringify(choice))
  return refundOrder(db, config, COMMAND_LINE, order.id, { ...choice, note: '' }, key)
}

function pick(list, number) {
  return list[number % list.length]
}

const STEPS = {
  deliver: (_, order, number) => pick(order.events, number)(),
  deliverPayment: (_, order) => order.events[0](),
  deliverCharge: ({ db, config, stripe }, order) =>
    applyCharge(db, config, stripe.chargeOf(order.session)),
  refundAmount: (shop, order, number) => refundHere(shop, order, { amount: number }, number),

  refundUnit(shop, order, number) {
    const { id } = pick(describeOrder(shop.db, getOrder(shop.db, order.id)).lines, number)
    return refundHere(
      shop,
      order,
      { lines: [{ id, quantity: 1 }], shipping: number % 3 === 0 },
      number,
    )
  },

  refundAtStripe({ stripe }, { session }, number) {
    const left = session.amount_total - stripe.chargeOf(session).amount_refunded
    if (left > 0) stripe.refund(session, Math.min(number, left))
  },

  fail({ stripe }, { session }, number) {
    const refund = pick(stripe.refundsOf(session), number)
    if (refund) stripe.endRefund(refund, 'failed')
  },

  settle({ stripe }, { session }) {
    const refund = stripe.refundsOf(session).find(({ status }) => status === 'pending')
    if (refund) stripe.endRefund(refund, 'succeeded')
  },

  toggleBalance({ stripe }) {
    stripe.isBalanceLow = !stripe.isBalanceLow
  },

  cancel({ db }, order, number) {
    if (number % 4 === 0) cancelOrder(db, COMMAND_LINE, order.id, { restock: true })
  },
}

async function play(shop, order, steps) {
  for (const [name, number] of steps) {
    try {
      await STEPS[name](shop, order, number)
    } catch (error) {
      // The shop may refuse a step, such as a refund of more than is left.
      if (!(error instanceof ShopError)) throw error
    }
    sendNews(shop, order)
  }
  // In the end every event arrives, here the newest first.
  for (const deliver of order.events.toReversed()) await deliver()
}

test('whatever happens in whatever order, the accounts say what Stripe paid out', async () => {
  const shop = await openShop()
  const { db, stripe } = shop
  const expected = { sales: 0, tax: 0 }

  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.integer({ min: 1, max: 5000 }))
  const holds = fc.asyncProperty(
    fc.array(step, { minLength: 10, maxLength: 40, size: 'max' }),
    async steps => {
      const order = await placeOrder(shop)
      await play(shop, order, steps)

      const { refunded, documents } = describeOrder(db, getOrder(db, order.id))
      expect(refunded).toBe(stripe.paidOut(order.session))

      for (const { kind, totals } of documents) {
        const sign = kind === 'invoice' ? 1 : -1
        expected.sales += sign * totals.total
        expected.tax += sign * totals.tax
      }
      const { rows } = await showTaxReport(db, EVER)
      const tax = sum(rows.map(row => row.amount))
      expect({ sales: sum(rows.map(row => row.base)) + tax, tax }).toEqual(expected)
      expect(checkShop(db, shop.config.folder)).toEqual([])
    },
  )
  await fc.assert(holds, { seed: 1, numRuns: 60, endOnFailure: true })
})
