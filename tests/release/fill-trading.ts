import { productValues } from '../support/staff'
import { ADDRESS } from '../support/visitor'
import { bodyOf, send } from './requests'

// The part of a release's shop that goes beyond plain orders: connections, tax classes, parcels,
// disputes, another shop's history and the storefront.

const MUNICH = { country: 'DE', city: 'München', postalCode: '80331' }

export async function addConnections(admin, stripe, smtp) {
  const key = stripe.settings.PINECART_STRIPE_SECRET_KEY
  const webhookSecret = stripe.settings.PINECART_STRIPE_WEBHOOK_SECRET
  await send(admin, 'PUT /api/admin/connections/stripe', { key, webhookSecret })

  const mailServer = { host: '127.0.0.1', port: smtp.port, security: 'none' }
  await send(admin, 'PUT /api/admin/connections/mail', mailServer)
}

async function addTea(admin) {
  const { values } = await send(admin, 'GET /api/admin/settings')
  const bankIban = 'DE89370400440532013000'
  await send(admin, 'PUT /api/admin/settings', { ...values, bankIban, consumerRules: true })

  const reducedRate = { country: 'DE', name: 'MwSt.', rate: 7000, taxClass: 'food' }
  await send(admin, 'POST /api/admin/taxes', reducedRate)
  const pickup = { name: 'Pickup', countries: ['GB'], price: 0, freeAbove: null, pickup: true }
  await send(admin, 'POST /api/admin/shipping', pickup)

  const variant = { sku: 'TEA-1', price: 1070, stock: 50, weight: 250, barcode: '4006381333931' }
  const tea = productValues({ name: 'Sencha', taxClass: 'food', variant })
  const saved = await send(admin, 'POST /api/admin/products', tea)
  return saved.values.variants[0].id
}

async function buyTea(shop, variantId, email, { code, ...order } = {}) {
  const buyer = shop.guest()
  await buyer.add(variantId, 3)
  if (code) await send(buyer, 'PUT /api/cart/discount', { code })

  const quoted = await buyer.quote({ email, address: MUNICH, ...order })
  const answer = await buyer.place(quoted)
  return bodyOf(answer)
}

async function shipOneUnit(admin, { id }) {
  const { lines } = await send(admin, `GET /api/admin/orders/${id}`)
  const oneUnit = [{ id: lines[0].id, quantity: 1 }]
  await send(admin, `POST /api/admin/orders/${id}/ship`, { lines: oneUnit, carrier: 'UPS' })
  return oneUnit
}

async function addDisputedOrder(shop, stripe, variantId) {
  const order = await buyTea(shop, variantId, 'disputed@example.com', { paymentMethod: 'stripe' })
  const session = stripe.pay(stripe.sessions.at(-1))
  await stripe.send(shop, 'checkout.session.completed', session)
  await stripe.send(shop, 'charge.dispute.created', stripe.dispute(session))
  return order
}

/** Gives the orders. */
export async function addTrading(shop, admin, stripe) {
  const variantId = await addTea(admin)

  const billingAddress = { ...ADDRESS, ...MUNICH, company: 'Muster AG' }
  const business = { billingAddress, vatNumber: 'DE136695976', note: 'Ring twice' }
  const partlyShipped = await buyTea(shop, variantId, 'business@example.com', business)
  await send(admin, `POST /api/admin/orders/${partlyShipped.id}/pay`, {})
  const lines = await shipOneUnit(admin, partlyShipped)
  const refund = { key: 'one unit', lines, restock: true }
  await send(admin, `POST /api/admin/orders/${partlyShipped.id}/refund`, refund)

  const inTwoParcels = await buyTea(shop, variantId, 'cash@example.com', { manualMethod: 'cash' })
  await shipOneUnit(admin, inTwoParcels)
  await shipOneUnit(admin, inTwoParcels)

  const discounted = await buyTea(shop, variantId, 'tpyo@example.com', { code: 'WELCOME10' })
  await send(admin, `PATCH /api/admin/orders/${discounted.id}`, { email: 'typo@example.com' })

  const withdrawn = await buyTea(shop, variantId, 'withdrawn@example.com')
  const statement = { name: 'A', email: 'withdrawn@example.com', order: `#${withdrawn.number}` }
  await send(shop.guest(), 'POST /api/withdrawals', statement)

  const disputed = await addDisputedOrder(shop, stripe, variantId)
  return [partlyShipped, inTwoParcels, discounted, withdrawn, disputed]
}

/** Gives the imported orders. One of their buyers is erased. */
export async function addMovedIn(shop, admin) {
  for (const kind of ['stools', 'inventory', 'customers', 'orders', 'named-orders']) {
    const { code, stderr } = await shop.run(['import', `tests/fixtures/shopify-${kind}.csv`])
    if (code !== 0) throw new Error(stderr)
  }

  const [customer] = (await send(admin, 'GET /api/admin/customers?q=erased@')).items
  await send(admin, `DELETE /api/admin/customers/${customer.id}`)

  const { items } = await send(admin, 'GET /api/admin/orders?to=2025-12-31')
  return items
}

export async function addStorefront(admin, { productId, pictureUrl }) {
  const words = { title: 'Hello', text: 'Tea things', buttonLabel: 'Look', link: '/products' }
  await send(admin, 'PUT /api/admin/storefront', {
    announcement: 'Free pickup',
    sections: [{ kind: 'banner', imageUrl: pictureUrl, ...words }],
    headerMenu: [{ label: 'Terms', link: '/pages/terms', children: [] }],
  })

  await send(admin, 'POST /api/admin/redirects', { from: '/old-terms.html', to: '/pages/terms' })

  const sale = { name: 'Spring', rate: 10_000, startsOn: '2040-03-01', endsOn: '2040-03-31' }
  await send(admin, 'POST /api/admin/sales', { ...sale, categoryIds: [], productIds: [productId] })
}
