import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { PASSWORD } from '../support/server'
import { hire, picture, productValues } from '../support/staff'

async function bodyOf(request) {
  const { status, body } = await request
  if (status !== 200) throw new Error(`${status} ${body.message}`)
  return body
}

async function addCatalog(shop, admin) {
  await shop.run(['import', 'tests/fixtures/shopify.csv'])
  const file = readFileSync('tests/fixtures/woocommerce.csv')
  const upload = await bodyOf(admin.post('/api/admin/imports?name=woocommerce.csv', file))
  await bodyOf(admin.post(`/api/admin/imports/${upload.id}/start`, {}))
  while ((await bodyOf(admin.get(`/api/admin/imports/${upload.id}`))).state !== 'done') {
    await sleep(100)
  }

  const { url } = await bodyOf(admin.post('/api/admin/pictures?name=pot.png', await picture()))
  const category = await bodyOf(admin.post('/api/admin/categories', { name: '茶', parentId: 1 }))
  const values = productValues({
    name: 'Théière',
    tags: ['tea'],
    categoryIds: [category.id],
    images: [{ url, alt: 'A pot' }],
    variant: { sku: 'POT-1', price: 4950, compareAt: 5900, stock: 100 },
  })
  const pot = await bodyOf(admin.post('/api/admin/products', values))
  await bodyOf(admin.put(`/api/admin/products/${pot.id}`, { ...pot.values, slug: 'tea-pot' }))
  const variantId = pot.values.variants[0].id
  await bodyOf(
    admin.post('/api/admin/stock', { variantId, change: -2, reason: 'damaged', note: 'Dropped' }),
  )
  return { productId: pot.id, variantId, pictureUrl: url }
}

async function addSettings(admin, logoUrl) {
  const { values } = await bodyOf(admin.get('/api/admin/settings'))
  const seller = {
    name: 'Kiln & Co',
    email: 'shop@example.com',
    address: '1 Kiln Lane\nYork',
    logoUrl,
  }
  const trade = {
    timeZone: 'Europe/London',
    taxShipping: true,
    offerCash: true,
    paymentInstructions: 'IBAN GB00',
  }
  await bodyOf(admin.put('/api/admin/settings', { ...values, ...seller, ...trade }))
  await bodyOf(
    admin.post('/api/admin/taxes', { country: 'US', region: 'NY, New York', rate: 8875 }),
  )
  await bodyOf(admin.post('/api/admin/taxes', { country: 'DE', region: '', rate: 19000 }))
  await bodyOf(
    admin.post('/api/admin/shipping', {
      name: 'Express',
      countries: ['US', 'DE'],
      price: 1500,
      freeAbove: 20000,
    }),
  )
  await bodyOf(admin.post('/api/admin/pages', { title: 'Terms', bodyHtml: '<p>Be kind.</p>' }))
  const open = { minimum: null, startsOn: null, endsOn: null, maxUses: 50 }
  await bodyOf(
    admin.post('/api/admin/discounts', { ...open, code: 'FIVE', kind: 'amount', value: 500 }),
  )
  await bodyOf(
    admin.post('/api/admin/discounts', { ...open, code: 'SHIP', kind: 'shipping', value: 0 }),
  )
}

const refund = amount => ['refund', { amount, note: 'Chipped', key: `refund-${amount}` }]

/** What staff do to each order that is paid by hand, so that every state is there. */
const ORDER_HISTORIES = [
  [],
  [['pay']],
  [['ship', { tracking: 'AB123' }]],
  [['pay'], ['ship', { tracking: 'https://track.example/1' }], ['notes', { note: 'Gift wrap' }]],
  [['pay'], ['ship', {}], refund(1000), refund(250)],
  [['pay'], 'refund in full'],
  [['cancel', { restock: true }]],
  [['pay'], ['cancel', { restock: false }]],
]

async function addOrders(shop, { admin, member }, stripe, variantId) {
  const orders = []
  for (const [index, history] of ORDER_HISTORIES.entries()) {
    const buyer = index % 2 ? member : shop.guest()
    const address =
      index % 3 ? { country: 'US', region: 'new york' } : { country: 'DE', city: 'München' }
    await bodyOf(buyer.add(variantId, 1 + (index % 2)))
    if (index > 3)
      await bodyOf(buyer.put('/api/cart/discount', { code: index % 2 ? 'FIVE' : 'SHIP' }))
    const manualMethod = index === 2 ? 'cash' : 'transfer'
    const order = await bodyOf(
      buyer.place(await buyer.quote({ address, manualMethod, saveAddress: true })),
    )
    for (const step of history) {
      const [verb, body] = step === 'refund in full' ? refund(order.totals.total) : step
      await bodyOf(admin.post(`/api/admin/orders/${order.id}/${verb}`, body))
    }
    orders.push(order)
  }

  for (const outcome of ['paid', 'refunded', 'expired', 'waiting']) {
    const order = await bodyOf(shop.guest().buy(variantId, 1, { paymentMethod: 'stripe' }))
    const session = stripe.sessions.at(-1)
    if (outcome === 'expired') {
      await stripe.send(shop, 'checkout.session.expired', { ...session, status: 'expired' })
    } else if (outcome !== 'waiting') {
      await stripe.send(shop, 'checkout.session.completed', stripe.pay(session))
    }
    if (outcome === 'refunded')
      await bodyOf(admin.post(`/api/admin/orders/${order.id}/refund`, refund(700)[1]))
    orders.push(order)
  }
  return orders
}

/** Fills a demo shop with some of everything that it can store, and says where to find it. */
export async function fillShop(shop, stripe) {
  const admin = await shop.admin()
  const editor = await hire(shop, admin, 'editor')
  const viewer = await hire(shop, admin, 'viewer')
  const former = await hire(shop, admin, 'editor', 'former@example.com')
  await bodyOf(admin.patch(`/api/admin/users/${former.user.id}`, { active: false }))
  const invited = await bodyOf(
    admin.post('/api/admin/users', {
      name: 'Not Yet',
      email: 'invited@example.com',
      role: 'viewer',
    }),
  )
  const member = await shop.member('member@example.com')
  await bodyOf(
    member.patch('/api/preferences', { theme: 'dark', language: 'fr', mailUpdates: false }),
  )

  const catalog = await addCatalog(shop, admin)
  await addSettings(admin, catalog.pictureUrl)
  const orders = await addOrders(shop, { admin, member }, stripe, catalog.variantId)

  await bodyOf(member.post('/api/todos', { text: 'Descale the kettle' }))
  await bodyOf(member.post('/api/todos', { text: 'お茶を買う', completed: true }))
  const links = { assigneeId: editor.user.id, orderId: orders[0].id, productId: catalog.productId }
  await bodyOf(
    editor.post('/api/admin/todos', { text: 'New photos', dueOn: '2027-01-15', ...links }),
  )

  const guest = shop.guest()
  await bodyOf(guest.add(catalog.variantId, 3))
  await bodyOf(guest.put('/api/cart/discount', { code: 'WELCOME10' }))
  await bodyOf(member.add(1, 2))

  const people = { admin, editor, viewer, member, guest }
  const cookies = Object.entries(people).map(([name, person]) => [name, [...person.cookies]])
  return {
    ...catalog,
    orders,
    cookies: Object.fromEntries(cookies),
    memberId: member.user.id,
    invitation: invited.link.split('token=')[1],
    password: PASSWORD,
  }
}
