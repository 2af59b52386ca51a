import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { COMMAND_LINE as STAFF } from '#domain/activity/log'
import { addItem } from '#domain/cart/changes'
import { addGiftCard } from '#domain/cart/gift-cards'
import { showQuote } from '#domain/checkout/quote'
import { swapLines } from '#domain/after-sales/exchanges/swap'
import { issueGiftCard } from '#domain/gift-cards/manage'
import { checkShop } from '#domain/maintenance/check'
import { showChangeQuote } from '#domain/after-sales/exchanges/swap-quote'
import { cancelOrder } from '#domain/orders/cancel'
import { shipOrder } from '#domain/orders/fulfilment/ship'
import { markPaid } from '#domain/orders/manual-payments/mark-paid'
import {
  passOnAgain,
  refundOrder,
  sendPromisedRefunds,
} from '#domain/orders/refunds/stripe-requests'
import { applyRefund } from '#domain/orders/refunds/stripe-updates'
import { receiveReturn } from '#domain/after-sales/returns/receive'
import { acceptReturn, declineReturn, requestReturn } from '#domain/after-sales/returns/request'
import { showOrderForStaff } from '#domain/orders/show'
import { checkOut, payDifference } from '#domain/payments/checkout'
import { followSession } from '#domain/payments/sessions'
import { saveCount } from '#domain/stockroom/count'
import { showLevelsByCode } from '#domain/stockroom/levels'
import { readConfig } from '#platform/config'
import { ShopError } from '#platform/errors'
import { toRequestKey } from '#platform/idempotency'
import { isOpenReturn } from '#shared/orders/returns'
import { sum } from '#shared/pricing/money'
import { orderInput } from '#shared/schemas/checkout'
import { newGiftCardInput } from '#shared/schemas/gift-cards'
import { addProduct, execute, freshDb, rows, testFolder, value } from '../support/db'
import { startStripe } from '../support/stripe'
import { ADDRESS } from '../support/visitor'

// Returns, exchanges, swaps and counts in any order. `shelf` is what a person would find on it.

const STOCK = 5000

async function openShop(pricesIncludeTax) {
  const stripe = await startStripe()
  onTestFinished(stripe.stop)

  const db = freshDb()
  execute(
    db,
    'update settings set prices_include_tax = ?, tax_shipping = true, return_fee = 150',
    Number(pricesIncludeTax),
  )
  execute(
    db,
    `insert into tax_rates (country, region, rate, tax_class) values ('US', '', 8875, '')`,
  )

  const sizes = ['M', 'L'].map(size => ({ options: [size], sku: size }))
  const shirt = addProduct(db, {
    price: 1999,
    stock: STOCK,
    optionNames: ['Size'],
    variants: sizes,
  })
  const others = [
    addProduct(db, { price: 733, stock: STOCK, sku: 'SOCK' }),
    addProduct(db, { price: 5500, stock: STOCK, sku: 'COAT' }),
  ]
  const goods = [shirt, ...others].flatMap(product => product.variants)

  const shelf = new Map(goods.map(({ id }) => [id, STOCK]))
  const config = readConfig({ PINECART_DATA: testFolder(), ...stripe.settings })
  return { db, config, stripe, goods, shelf, sessions: new Map(), counts: [] }
}

function pick(list, number) {
  return list[number % list.length]
}

function putOnShelf({ shelf }, order, lineId, units) {
  const { variantId } = order.lines.find(line => line.id === lineId)
  shelf.set(variantId, shelf.get(variantId) + units)
}

async function payAtStripe({ db, config, stripe, sessions }, id) {
  sessions.set(id, stripe.pay(stripe.sessions.at(-1)))
  await followSession(db, config, sessions.get(id))
}

/** The bits of the number choose what is bought, and how it is paid. */
async function buy(shop, number) {
  const { db, config, goods } = shop
  const owner = { token: addItem(db, {}, { variantId: goods[0].id, quantity: 3 }).token }
  if (number & 1) addItem(db, owner, { variantId: goods[2].id, quantity: 2 })
  if (number & 2) {
    const card = issueGiftCard(db, config, STAFF, newGiftCardInput.parse({ amount: number }), 'en')
    addGiftCard(db, owner, card.code)
  }

  const { shippingMethodId, totals } = showQuote(db, owner, { region: '', ...ADDRESS })
  const paymentMethod = number & 12 ? 'stripe' : 'manual'
  const input = orderInput.parse({
    email: 'a@example.com',
    address: ADDRESS,
    shippingMethodId,
    paymentMethod,
    expectedTotal: totals.total,
  })
  const { id, paymentUrl } = await checkOut(db, config, owner, { ...input, language: 'en' })
  if (paymentUrl) await payAtStripe(shop, id)
  else markPaid(db, STAFF, id)
  return id
}

function openReturnOf(order, number) {
  return pick(order.returns.filter(isOpenReturn), number)
}

const STEPS = {
  async pay(shop, { id, token, paymentMethod, due }) {
    if (due === 0) return
    if (paymentMethod === 'manual') return markPaid(shop.db, STAFF, id)

    await payDifference(shop.db, shop.config, token)
    await payAtStripe(shop, id)
  },
  ship(shop, order, number) {
    const lines = order.leftToShip.map(({ id, quantity }) => ({
      id,
      quantity: number % 3 ? quantity : Math.min(1, quantity),
    }))
    shipOrder(shop.db, STAFF, order.id, { lines })
    for (const { id, quantity } of lines) putOnShelf(shop, order, id, -quantity)
  },
  request({ db, goods }, order, number) {
    const lines = order.returnable.map(({ id, quantity }, index) => ({
      id,
      quantity: 1 + (number % quantity),
      exchangeFor: goods[((number >> 2) + index) % 6]?.id,
    }))
    if (lines.length > 0) requestReturn(db, order.token, { lines, reason: '', note: '' })
  },
  answer({ db }, order, number) {
    const answer = number % 4 ? acceptReturn : declineReturn
    const open = openReturnOf(order, number)
    if (open) answer(db, STAFF, open.id, '')
  },
  async receive(shop, order, number) {
    const open = openReturnOf(order, number)
    if (!open) return

    const lines = open.lines.map(({ id, quantity }) => ({
      id,
      quantity: number % 4 ? quantity : 1,
      damaged: number & 1,
    }))
    const refundTo = number % 7 ? 'payment' : 'credit'
    await receiveReturn(shop.db, shop.config, STAFF, open.id, { lines, refundTo })
    for (const { id, quantity, damaged } of lines) putOnShelf(shop, order, id, quantity - damaged)
  },
  swap({ db, config, goods }, { id, paymentStatus }, number) {
    if (paymentStatus === 'unpaid') return
    const items = [0, 1].map(step => ({
      variantId: pick(goods, number + step).id,
      quantity: 1 + ((number >> 2) % 2),
    }))
    const change = { items, linesWithoutProduct: [] }
    return swapLines(db, config, STAFF, id, {
      ...change,
      expectedTotal: showChangeQuote(db, id, change).totals.total,
    })
  },
  cancel: ({ db }, { id }, number) =>
    number % 3 === 0 && cancelOrder(db, STAFF, id, { restock: true }),
  refund({ db, config }, { id }, number) {
    const key = toRequestKey(`order ${id}`, crypto.randomUUID(), '')
    return refundOrder(db, config, STAFF, id, { amount: number, restock: true, note: '' }, key)
  },
  async failRefund({ db, config, stripe, sessions }, { id }, number) {
    const made = sessions.has(id) && pick(stripe.refundsOf(sessions.get(id)), number)
    if (made) await applyRefund(db, config, stripe.endRefund(made, 'failed'))
  },
  passOn: ({ db, config }, { id }) => passOnAgain(db, config, STAFF, id, {}),

  /** Some units have been lost. Other steps come before the count is saved. */
  count({ db, goods, shelf, counts }, _, number) {
    const { id, sku } = pick(goods, number)
    if (counts.some(item => item.variantId === id)) return

    shelf.set(id, shelf.get(id) - (number % 3))
    const { at, items } = showLevelsByCode(db, sku)
    counts.push({ variantId: id, onHand: shelf.get(id), seen: { at, onHand: items[0].onHand } })
  },
}

async function play(shop, steps) {
  const { db, config } = shop
  const firstId = await buy(shop, steps[0][1])
  const orderIds = () => rows(db, 'select id from orders where id >= ?', firstId).map(row => row.id)

  for (const [name, number] of steps) {
    try {
      await STEPS[name](shop, showOrderForStaff(db, pick(orderIds(), number >> 5)), number)
    } catch (error) {
      // The shop may refuse a step, such as a swap of an order that has left.
      if (!(error instanceof ShopError)) throw error
    }
  }

  for (const id of orderIds()) await sendPromisedRefunds(db, config, id)
  saveCount(db, STAFF, { items: shop.counts.splice(0), reason: 'counted', note: '' })
  return orderIds().map(id => showOrderForStaff(db, id))
}

function expectMoneyAddsUp({ db, stripe, sessions }, orders) {
  const netBy = (method, id) =>
    value(db, 'select total(amount) from payments where order_id = ? and method = ?', id, method)

  for (const { id, giftCards, refunds } of orders) {
    const session = sessions.get(id)
    expect(netBy('stripe', id)).toBe(session ? session.amount_total - stripe.paidOut(session) : 0)
    expect(netBy('transfer', id)).toBeGreaterThanOrEqual(0)
    expect(
      netBy('gift_card', id) + sum(giftCards.map(card => card.balance)),
    ).toBeGreaterThanOrEqual(0)
    expect(refunds.filter(refund => refund.state === 'requested')).toEqual([])
  }

  const betweenOrders = sum(orders.map(({ id }) => netBy('exchange', id)))
  expect(betweenOrders + sum(orders.map(order => order.owedFromExchanges))).toBe(0)
}

test.each([false, true])(
  'with tax included: %s, the accounts, Stripe and the shelf agree',
  async pricesIncludeTax => {
    const shop = await openShop(pricesIncludeTax)
    const { db, config, goods, shelf } = shop

    const often = ['pay', 'ship', 'request', 'receive']
    const step = fc.tuple(
      fc.constantFrom(...often, ...often, ...Object.keys(STEPS)),
      fc.integer({ min: 1, max: 3000 }),
    )
    const holds = fc.asyncProperty(
      fc.array(step, { minLength: 30, maxLength: 70, size: 'max' }),
      async steps => {
        expectMoneyAddsUp(shop, await play(shop, steps))
        for (const { id, sku } of goods)
          expect(showLevelsByCode(db, sku).items[0].onHand, sku).toBe(shelf.get(id))
        expect(checkShop(db, config.folder)).toEqual([])
      },
    )
    await fc.assert(holds, { seed: 1, numRuns: 25, endOnFailure: true })

    // The runs have reached an exchange's refund, and its failure.
    const states = rows(db, 'select distinct state from refunds where from_exchange > 0 order by 1')
    expect(states.map(row => row.state)).toEqual(['failed', 'succeeded'])
  },
)
