import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { PASSWORD } from '../support/server'
import { inviteStaff, picture, productValues } from '../support/staff'
import { addConnections, addMovedIn, addStorefront, addTrading } from './fill-trading'
import { bodyOf, send } from './requests'

const POLL_MS = 100

async function importInBackOffice(admin) {
  const file = readFileSync('tests/fixtures/woocommerce.csv')
  const { id } = await send(admin, 'POST /api/admin/imports?name=woocommerce.csv', file)

  let progress = await send(admin, `POST /api/admin/imports/${id}/start`, {})
  while (progress.state !== 'done') {
    await sleep(POLL_MS)
    progress = await send(admin, `GET /api/admin/imports/${id}`)
  }
}

async function addTeapot(admin) {
  const png = await picture()
  const { url } = await send(admin, 'POST /api/admin/pictures?name=pot.png', png)
  const category = await send(admin, 'POST /api/admin/categories', { name: '茶', parentId: 1 })

  const values = productValues({
    name: 'Théière',
    tags: ['tea'],
    categoryIds: [category.id],
    images: [{ url, alt: 'A pot' }],
    variant: { sku: 'POT-1', price: 4950, compareAt: 5900, stock: 100 },
  })
  const teapot = await send(admin, 'POST /api/admin/products', values)
  await send(admin, `PUT /api/admin/products/${teapot.id}`, { ...teapot.values, slug: 'tea-pot' })

  const variantId = teapot.values.variants[0].id
  const adjustment = { variantId, change: -2, reason: 'damaged', note: 'Dropped' }
  await send(admin, 'POST /api/admin/stock', adjustment)

  return { productId: teapot.id, variantId, pictureUrl: url }
}

async function addSettings(admin, logoUrl) {
  const { values } = await send(admin, 'GET /api/admin/settings')
  await send(admin, 'PUT /api/admin/settings', {
    ...values,
    name: 'Kiln & Co',
    email: 'shop@example.com',
    address: '1 Kiln Lane\nYork',
    logoUrl,
    timeZone: 'Europe/London',
    taxShipping: true,
    offerCash: true,
    paymentInstructions: 'IBAN GB00',
  })

  await send(admin, 'POST /api/admin/taxes', { country: 'US', region: 'NY, New York', rate: 8875 })
  await send(admin, 'POST /api/admin/taxes', { country: 'DE', region: '', rate: 19000 })

  const express = { name: 'Express', countries: ['US', 'DE'], price: 1500, freeAbove: 20000 }
  await send(admin, 'POST /api/admin/shipping', express)
  await send(admin, 'POST /api/admin/pages', { title: 'Terms', bodyHtml: '<p>Be kind.</p>' })

  const limits = { minimum: null, startsOn: null, endsOn: null, maxUses: 50 }
  const fiveOff = { ...limits, code: 'FIVE', kind: 'amount', value: 500 }
  const freeShipping = { ...limits, code: 'SHIP', kind: 'shipping', value: 0 }
  await send(admin, 'POST /api/admin/discounts', fiveOff)
  await send(admin, 'POST /api/admin/discounts', freeShipping)
}

function refundOf(amount) {
  return { action: 'refund', body: { amount, note: 'Chipped', key: `refund-${amount}` } }
}

const PAY = { action: 'pay' }
/** Becomes a refund once the order's total is known. */
const REFUND_IN_FULL = { action: 'refund' }

const IN_GERMANY = { country: 'DE', city: 'München' }
const IN_NEW_YORK = { country: 'US', region: 'new york' }

/** The orders that are paid by hand, and what staff do to each, so that every state is there. */
const MANUAL_ORDERS = [
  { address: IN_GERMANY, history: [] },
  { address: IN_NEW_YORK, byMember: true, history: [PAY] },
  {
    address: IN_NEW_YORK,
    manualMethod: 'cash',
    history: [{ action: 'ship', body: { tracking: 'AB123' } }],
  },
  {
    address: IN_GERMANY,
    byMember: true,
    history: [
      PAY,
      { action: 'ship', body: { tracking: 'https://track.example/1' } },
      { action: 'notes', body: { note: 'Gift wrap' } },
    ],
  },
  {
    address: IN_NEW_YORK,
    code: 'SHIP',
    history: [PAY, { action: 'ship', body: {} }, refundOf(1000), refundOf(250)],
  },
  { address: IN_NEW_YORK, byMember: true, code: 'FIVE', history: [PAY, REFUND_IN_FULL] },
  { address: IN_GERMANY, code: 'SHIP', history: [{ action: 'cancel', body: { restock: true } }] },
  {
    address: IN_NEW_YORK,
    byMember: true,
    code: 'FIVE',
    history: [PAY, { action: 'cancel', body: { restock: false } }],
  },
]

async function actOnOrder(admin, order, step) {
  const { action, body } = step === REFUND_IN_FULL ? refundOf(order.totals.total) : step
  await send(admin, `POST /api/admin/orders/${order.id}/${action}`, body)
}

async function addManualOrders(shop, { admin, member }, variantId) {
  const orders = []
  for (const { byMember, address, code, manualMethod = 'transfer', history } of MANUAL_ORDERS) {
    const buyer = byMember ? member : shop.guest()
    await send(buyer, 'POST /api/cart/items', { variantId, quantity: byMember ? 2 : 1 })
    if (code) await send(buyer, 'PUT /api/cart/discount', { code })

    const quoted = await buyer.quote({ address, manualMethod, saveAddress: true })
    const answer = await buyer.place(quoted)
    const order = bodyOf(answer)

    for (const step of history) await actOnOrder(admin, order, step)
    orders.push(order)
  }
  return orders
}

async function addCardOrders(shop, { admin }, stripe, variantId) {
  const orders = []
  for (const outcome of ['paid', 'refunded', 'expired', 'waiting']) {
    const byCard = { address: IN_NEW_YORK, paymentMethod: 'stripe' }
    const answer = await shop.guest().buy(variantId, 1, byCard)
    const order = bodyOf(answer)
    const session = stripe.sessions.at(-1)

    if (outcome === 'paid' || outcome === 'refunded') {
      stripe.pay(session)
      await stripe.send(shop, 'checkout.session.completed', session)
    }
    if (outcome === 'refunded') await actOnOrder(admin, order, refundOf(700))
    if (outcome === 'expired') {
      await stripe.send(shop, 'checkout.session.expired', { ...session, status: 'expired' })
    }
    orders.push(order)
  }
  return orders
}

/** Gives the people who are signed in, and the token of an invitation that is still open. */
async function addPeople(shop) {
  const admin = await shop.admin()
  const editor = await inviteStaff(shop, admin, 'editor')
  const viewer = await inviteStaff(shop, admin, 'viewer')

  const former = await inviteStaff(shop, admin, 'editor', 'former@example.com')
  await send(admin, `PATCH /api/admin/users/${former.user.id}`, { active: false })

  const invitee = { name: 'Not Yet', email: 'invited@example.com', role: 'viewer' }
  const { link } = await send(admin, 'POST /api/admin/users', invitee)
  const invitation = new URL(link).searchParams.get('token')

  const member = await shop.member('member@example.com')
  const preferences = { theme: 'dark', language: 'fr', mailUpdates: false }
  await send(member, 'PATCH /api/preferences', preferences)

  return { people: { admin, editor, viewer, member, guest: shop.guest() }, invitation }
}

async function addTodos({ member, editor }, orderId, productId) {
  await send(member, 'POST /api/todos', { text: 'Descale the kettle' })
  await send(member, 'POST /api/todos', { text: 'お茶を買う', completed: true })
  await send(editor, 'POST /api/admin/todos', {
    text: 'New photos',
    dueOn: '2027-01-15',
    assigneeId: editor.user.id,
    orderId,
    productId,
  })
}

async function addCarts({ guest, member }, variantId) {
  await send(guest, 'POST /api/cart/items', { variantId, quantity: 3 })
  await send(guest, 'PUT /api/cart/discount', { code: 'WELCOME10' })
  await send(member, 'POST /api/cart/items', { variantId: 1, quantity: 2 })
}

/** A mail that still waited would be tried again in each replay, at a moment that varies. */
async function waitUntilMailIsSent(admin) {
  let waiting
  do {
    await sleep(POLL_MS)
    waiting = await send(admin, 'GET /api/admin/mail?state=waiting')
  } while (waiting.total > 0)
}

/** Fills a demo shop with some of everything that it can store, and says where to find it. */
export async function fillShop(shop, { stripe, smtp }) {
  const { people, invitation } = await addPeople(shop)
  await addConnections(people.admin, stripe, smtp)

  await shop.run(['import', 'tests/fixtures/shopify.csv'])
  await importInBackOffice(people.admin)
  const teapot = await addTeapot(people.admin)
  await addSettings(people.admin, teapot.pictureUrl)

  const manualOrders = await addManualOrders(shop, people, teapot.variantId)
  const cardOrders = await addCardOrders(shop, people, stripe, teapot.variantId)
  const tradingOrders = await addTrading(shop, people.admin, stripe)
  const importedOrders = await addMovedIn(shop, people.admin)
  const orders = [...manualOrders, ...cardOrders, ...tradingOrders, ...importedOrders]

  await addStorefront(people.admin, teapot)

  await addTodos(people, orders[0].id, teapot.productId)
  await addCarts(people, teapot.variantId)
  await waitUntilMailIsSent(people.admin)

  const cookies = {}
  for (const [name, person] of Object.entries(people)) cookies[name] = [...person.cookies]

  const memberId = people.member.user.id
  return { ...teapot, orders, cookies, memberId, invitation, password: PASSWORD }
}
