import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { COMMAND_LINE as STAFF } from '#domain/activity/log'
import { addItem } from '#domain/cart/changes'
import { addGiftCard } from '#domain/cart/gift-cards'
import { checkBusiness } from '#domain/checkout/businesses'
import { showQuote } from '#domain/checkout/quote'
import { issueGiftCard, renewCode } from '#domain/gift-cards/manage'
import { checkShop } from '#domain/maintenance/check'
import { changeLines, showLinesQuote } from '#domain/order-entry/change-lines'
import { cancelOrder } from '#domain/orders/cancel'
import { shipOrder } from '#domain/orders/fulfilment/ship'
import { markPaid, markRepaid } from '#domain/orders/manual-payments/mark-paid'
import { undoPayment } from '#domain/orders/manual-payments/undo-payment'
import { refundOrder } from '#domain/orders/refunds/stripe-requests'
import { applyRefund } from '#domain/orders/refunds/stripe-updates'
import { showOrderForStaff } from '#domain/orders/show'
import { checkOut } from '#domain/payments/checkout'
import { closeSession, followSession } from '#domain/payments/sessions'
import { showGiftCardReport } from '#domain/reports/gift-cards'
import { showTaxReport } from '#domain/reports/tax'
import { readConfig } from '#platform/config'
import { ShopError } from '#platform/errors'
import { toRequestKey } from '#platform/idempotency'
import { sum } from '#shared/pricing/money'
import { orderInput } from '#shared/schemas/checkout'
import { newGiftCardInput } from '#shared/schemas/gift-cards'
import { addProduct, execute, freshDb, rows, testFolder, value } from '../support/db'
import { startStripe } from '../support/stripe'
import { startVies } from '../support/vies'

// Gift cards, part payments, delayed debits and businesses, all in one shop and in any order.

const EVER = { from: '2000-01-01', to: '2999-01-01' }
const BUSINESS = 'FR40303265045'
const PARIS = {
  name: 'Buyer',
  line1: '1 rue Exemple',
  city: 'Paris',
  region: '',
  postalCode: '75001',
  country: 'FR',
}

async function openShop() {
  const [stripe, vies] = [await startStripe(), await startVies([BUSINESS])]
  onTestFinished(stripe.stop)
  onTestFinished(vies.stop)

  const db = freshDb()
  execute(
    db,
    `update settings set country = 'DE', vat_number = 'DE811569869', exempt_businesses = true, prices_include_tax = true, tax_shipping = true`,
  )
  execute(
    db,
    `insert into tax_rates (country, region, rate, tax_class) values ('DE', '', 19000, ''), ('DE', '', 7000, 'food')`,
  )

  const config = readConfig({ PINECART_DATA: testFolder(), ...stripe.settings, ...vies.settings })
  const goods = [addProduct(db, { price: 333, taxClass: 'food' }), addProduct(db, { price: 1999 })]
  return { db, config, stripe, goods, voucher: addProduct(db, { price: 1500, giftCard: true }) }
}

function pick(list, number) {
  return list[number % list.length]
}

/** A card that this run's orders have brought about, or else a new one. */
function someCode({ db, config }, run, number) {
  const own = run.orders.flatMap(({ id }) => showOrderForStaff(db, id).giftCards)
  const card = pick(own, number)
  if (card) return renewCode(db, config, STAFF, card.id).code
  return issueGiftCard(db, config, STAFF, newGiftCardInput.parse({ amount: number }), 'en').code
}

/** The bits of the number choose what is bought, and how. */
async function placeOrder(shop, run, number) {
  const { db, config, stripe, goods, voucher } = shop
  const first = number & 16 ? voucher : goods[0]
  const owner = { token: addItem(db, {}, { variantId: first.variantId, quantity: 2 }).token }
  if (number & 1) addItem(db, owner, { variantId: goods[1].variantId, quantity: 1 })
  if (number & 2) addGiftCard(db, owner, someCode(shop, run, number))

  const buyer = { ...PARIS, vatNumber: number & 4 ? BUSINESS : '' }
  const quote = showQuote(db, owner, buyer, await checkBusiness(db, config, buyer, 'quote'))
  const input = orderInput.parse({
    email: 'a@example.com',
    address: PARIS,
    vatNumber: buyer.vatNumber,
    shippingMethodId: quote.shippingMethodId,
    paymentMethod: number & 8 ? 'stripe' : 'manual',
    expectedTotal: quote.totals.total,
  })
  const { id, paymentUrl } = await checkOut(db, config, owner, { ...input, language: 'en' })
  run.orders.push({ id, session: paymentUrl && stripe.sessions.at(-1) })
}

/** Stripe tells how the order's session and refunds stand. */
async function tell({ db, config, stripe }, { session }) {
  if (!session) return
  await followSession(db, config, session)
  for (const refund of stripe.refundsOf(session)) await applyRefund(db, config, refund)
}

function refund({ db, config }, { id }, choice, number) {
  const key = toRequestKey(`order ${id}`, crypto.randomUUID(), '')
  const refundTo = number % 5 === 0 ? 'credit' : 'payment'
  return refundOrder(db, config, STAFF, id, { ...choice, refundTo, note: '' }, key)
}

const STEPS = {
  tell,
  async pay(shop, order, number) {
    const { id, session } = order
    if (!session) return markPaid(shop.db, STAFF, id)

    if (session.status === 'open') shop.stripe.pay(session, number % 3 ? 'card' : 'sepa_debit')
    if (number % 4) await tell(shop, order)
  },
  settle({ stripe }, { session }, number) {
    const isOnItsWay = stripe.intents.get(session?.payment_intent)?.status === 'processing'
    if (isOnItsWay) stripe.settle(session, number % 3 ? 'succeeded' : 'failed')
  },
  turnBack: ({ db, config }, { id, session }, number) =>
    session && number % 2 && closeSession(db, config, id),

  payPart: ({ db }, { id }, number) => markPaid(db, STAFF, id, { amount: number }),
  undo: ({ db }, { id }) => undoPayment(db, STAFF, id),
  repay: ({ db }, { id }) => markRepaid(db, STAFF, id, {}),
  ship: ({ db }, { id }) => shipOrder(db, STAFF, id, {}),
  cancel: ({ db }, { id }, number) =>
    number % 2 && cancelOrder(db, STAFF, id, { restock: true, returned: true }),

  edit({ db, goods }, { id }, number) {
    const items = [{ variantId: pick(goods, number).variantId, quantity: 1 + (number % 3) }]
    const change = { items, linesWithoutProduct: [] }
    changeLines(db, STAFF, id, {
      ...change,
      expectedTotal: showLinesQuote(db, id, change).totals.total,
    })
  },

  refundAmount: (shop, order, number) => refund(shop, order, { amount: number }, number),
  refundUnit(shop, order, number) {
    const { id } = pick(showOrderForStaff(shop.db, order.id).lines, number)
    return refund(shop, order, { lines: [{ id, quantity: 1 }] }, number)
  },
  endRefund({ stripe }, { session }, number) {
    const made = session && pick(stripe.refundsOf(session), number)
    if (made)
      stripe.endRefund(made, made.status === 'pending' && number % 2 ? 'succeeded' : 'failed')
  },
}

async function play(shop, steps) {
  const run = { orders: [] }
  const ordinary = 32 * 99

  for (const [name, number] of [['order', steps[0][1]], ...steps]) {
    try {
      if (name === 'order') await placeOrder(shop, run, number)
      else await STEPS[name](shop, pick(run.orders, number >> 5), number)
    } catch (error) {
      // The shop may refuse a step, such as a refund of more than is left.
      if (!(error instanceof ShopError)) throw error
    }
    if (run.orders.length === 0) await placeOrder(shop, run, ordinary)
  }

  for (const order of run.orders) await tell(shop, order)
  return run.orders
}

function expectMoneyIsAtStripe({ db, stripe }, { id, session }) {
  const booked = value(
    db,
    `select total(amount) from payments where order_id = ? and method = 'stripe'`,
    id,
  )
  const isPaid = session?.payment_status === 'paid'
  expect(booked).toBe(isPaid ? session.amount_total - stripe.paidOut(session) : 0)
}

function expectNobodyGetsMoreBack({ db }, { id }) {
  const byMethod = `select total(amount) as net from payments where order_id = ? group by gift_card_id`
  const [credit] = rows(db, `select total(to_credit) as given from refunds where order_id = ?`, id)
  const nets = rows(db, byMethod, id).map(row => row.net)

  expect(sum(nets), 'more has left than has come').toBeGreaterThanOrEqual(0)
  expect(
    sum(nets.filter(net => net < 0)) + credit.given,
    'a method has got more back than it paid',
  ).toBe(0)
}

test('whatever happens in whatever order, the accounts, the cards and Stripe agree', async () => {
  const shop = await openShop()
  const { db, config } = shop

  const names = ['order', 'order', 'pay', 'pay', ...Object.keys(STEPS)]
  const step = fc.tuple(fc.constantFrom(...names), fc.integer({ min: 1, max: 3000 }))
  const holds = fc.asyncProperty(
    fc.array(step, { minLength: 20, maxLength: 50, size: 'max' }),
    async steps => {
      for (const order of await play(shop, steps)) {
        expectMoneyIsAtStripe(shop, order)
        expectNobodyGetsMoreBack(shop, order)
      }
      expect(checkShop(db, config.folder)).toEqual([])
    },
  )
  await fc.assert(holds, { seed: 1, numRuns: 45, endOnFailure: true })

  const tax = await showTaxReport(db, EVER)
  const bases = [...tax.rows, ...tax.untaxed, ...tax.businesses].map(row => row.base)
  expect(sum(bases) + tax.totals.tax).toBe(tax.totals.sales)
  expect(tax.totals.sales + tax.totals.giftCards).toBe(
    value(db, 'select sum(total) from documents'),
  )

  const cards = await showGiftCardReport(db, EVER)
  expect(cards.owed).toBe(value(db, 'select sum(balance) from gift_cards'))
  // The runs have reached every way in which an order changes a card.
  expect(cards.rows.map(row => row.reason)).toEqual([
    'sold',
    'issued',
    'credit',
    'spent',
    'returned',
    'revoked',
  ])
})
