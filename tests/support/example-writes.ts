import { randomUUID } from 'node:crypto'
import * as z from 'zod'
import { newBackupKey } from '#domain/maintenance/offsite/backup-key'
import { findSubscriber, importConsent } from '#domain/newsletter/consent'
import { createLink } from '#domain/people/sign-in/one-time-links'
import { addProduct, execute } from './db'
import { orderHelpers } from './orders'
import { PASSWORD } from './server'
import { picture, productValues } from './staff'
import { appCode, turnOnTwoFactor } from './two-factor'
import { ADDRESS } from './visitor'

function unique() {
  return `a${randomUUID().slice(0, 8)}`
}

function newEmail() {
  return `${unique()}@example.com`
}

/** A value with only what its JSON Schema requires. */
function sampleOf(schema) {
  if (schema.enum) return schema.enum[0]
  if (schema.anyOf) return sampleOf(schema.anyOf.at(-1))
  if (schema.type === 'string') return schema.format === 'email' ? newEmail() : unique()
  if (schema.type !== 'object')
    return { integer: 1, boolean: true, array: [], null: null }[schema.type]

  const names = schema.required ?? []
  return Object.fromEntries(names.map(name => [name, sampleOf(schema.properties[name])]))
}

function sampleBody({ body }) {
  return body && sampleOf(z.toJSONSchema(body, { io: 'input', unrepresentable: 'any' }))
}

/**
 * Gives a function that makes a write's request, a new one each time, and arranges for it to
 * succeed. By default an admin sends a sample of the route's schema, and `:id` is a new row of the
 * list above it. A write that needs more has an entry here.
 */
export function exampleWrites({ shop, admin, writes, smtp, stripe, store }) {
  const { place, act, read } = orderHelpers(shop, () => admin)
  const paidOrder = () => place({ email: newEmail() })
  const unpaidOrder = () => place({ email: newEmail(), paid: false })
  const newVariantId = () => addProduct(shop.db, { stock: 10 }).variantId
  const oneItem = () => [{ variantId: newVariantId(), quantity: 1 }]

  function newSubscriber() {
    const email = newEmail()
    importConsent(shop.db, email, true, 'yes')
    return { id: findSubscriber(shop.db, email).id }
  }

  function tokenFor(purpose, userId) {
    return createLink(shop.db, purpose, userId).split('=')[1]
  }

  async function post(path, body) {
    const answer = await admin.post(path, body)
    return answer.body
  }

  async function shopperWithItem() {
    const person = shop.guest()
    const variantId = newVariantId()
    await person.add(variantId)
    return { person, id: variantId }
  }

  async function shopperWithLine() {
    const { person } = await shopperWithItem()
    const { body } = await person.get('/api/cart')
    return { person, id: body.lines[0].id }
  }

  async function shopperWithGiftCard() {
    const { person } = await shopperWithItem()
    const { code } = await post('/api/admin/gift-cards', { amount: 500 })
    return { person, body: { code } }
  }

  async function shippedUnit() {
    const order = await paidOrder()
    await act(order, 'ship')
    return { order, body: { lines: [{ id: order.lines[0].id, quantity: 1 }] } }
  }

  async function requestedReturn() {
    const { order, body } = await shippedUnit()
    const { id } = await post(`/api/orders/${order.token}/returns`, body)
    return { id, body: {} }
  }

  async function reviewToWrite() {
    const { order } = await shippedUnit()
    return { id: order.token, body: { lineId: order.lines[0].id, rating: 5, name: 'Sam' } }
  }

  async function writtenReview() {
    const { id: token, body } = await reviewToWrite()
    const { id } = await post(`/api/orders/${token}/reviews`, body)
    return { id, body: { status: 'published' } }
  }

  /** A card order whose item has been swapped for a dearer one. */
  async function swappedCardOrder() {
    await admin.put('/api/admin/connections/stripe', stripeKeys)
    const card = { email: newEmail(), paymentMethod: 'stripe' }
    const { body: original } = await shop.guest().buy(newVariantId(), 1, card)
    stripe.pay(stripe.sessions.at(-1))
    await shop.guest().get(`/api/orders/${original.token}`)

    const items = [{ variantId: newVariantId(), quantity: 2 }]
    const { body } = await act(original, 'swap', { items, expectedTotal: 2500 })
    return { original, exchange: await read(body) }
  }

  async function asMember(body) {
    return { person: await shop.member(newEmail()), body }
  }

  async function newShipment() {
    const order = await paidOrder()
    await act(order, 'ship')
    const { shipments } = await read(order)
    return shipments[0].id
  }

  async function newCustomer() {
    const { email } = await paidOrder()
    const { body } = await admin.get(`/api/admin/customers?q=${email}`)
    return body.items[0].id
  }

  function insert(sql, ...values) {
    return execute(shop.db, sql, ...values).lastInsertRowid
  }

  const mailServer = () => ({
    host: '127.0.0.1',
    port: smtp.port,
    security: 'none',
    from: newEmail(),
  })
  const stripeKeys = {
    key: stripe.settings.PINECART_STRIPE_SECRET_KEY,
    webhookSecret: stripe.settings.PINECART_STRIPE_WEBHOOK_SECRET,
  }
  const redirect = () => ({ body: { from: `/${unique()}`, to: '/products' } })
  const tax = () => ({ body: { country: 'NZ', rate: 15_000, taxClass: unique() } })
  const sale = () => ({ body: { productIds: [addProduct(shop.db).id], rate: 10_000 } })
  const category = () => ({ body: { parentId: null } })

  const storeInput = async () => ({ ...store.details, backupKey: await newBackupKey() })

  // The shop calls itself, and answers with 404.
  const webhookInput = { url: `${shop.url}/api/receiver`, events: ['product.deleted'] }

  async function withPasswordAndCode() {
    const { person } = await asMember()
    const { recoveryCodes } = await turnOnTwoFactor(person)
    return { person, body: { password: PASSWORD, code: recoveryCodes[0] } }
  }

  const EXAMPLES = {
    'POST /api/admin/keys': () => ({ body: { permissions: ['orders:read'] } }),
    'POST /api/admin/webhooks': () => ({ body: webhookInput }),
    'PUT /api/admin/webhooks/:id': () => ({ body: webhookInput }),
    async 'POST /api/admin/deliveries/:id/retry'() {
      const { id } = await post('/api/admin/webhooks', webhookInput)
      const columns = 'webhook_id, type, record_id, priority, state, give_up_at'
      return {
        id: insert(
          `insert into deliveries (${columns}) values (?, 'webhook.test', 1, 0, 'sent', '9999')`,
          id,
        ),
      }
    },
    'PUT /api/admin/connections/store': async () => ({ body: await storeInput() }),
    async 'POST /api/admin/connections/store/backup'() {
      await admin.put('/api/admin/connections/store', await storeInput())
    },
    'PUT /api/admin/sign-in-rules': () => ({ body: { requireTwoFactor: false } }),
    async 'DELETE /api/admin/users/:id/two-factor'() {
      const { person } = await withPasswordAndCode()
      return { id: person.user.id }
    },
    'POST /api/me/two-factor': () => asMember({ password: PASSWORD }),
    async 'POST /api/me/two-factor/confirm'() {
      const { person } = await asMember()
      const { body } = await person.post('/api/me/two-factor', { password: PASSWORD })
      return { person, body: { code: appCode(body.uri) } }
    },
    'POST /api/me/two-factor/recovery-codes': withPasswordAndCode,
    'DELETE /api/me/two-factor': withPasswordAndCode,
    async 'POST /api/auth/two-factor'() {
      const { person: member, body } = await withPasswordAndCode()
      const person = shop.guest()
      await person.post('/api/auth/sign-in/email', { email: member.user.email, password: PASSWORD })
      return { person, body: { code: body.code } }
    },
    'DELETE /api/me/sessions': () => asMember(),
    async 'DELETE /api/me/sessions/:id'() {
      const { person } = await asMember()
      await shop.signedIn(person.user.email)
      const { body } = await person.get('/api/me/sessions')
      return { person, id: body.items[0].id }
    },

    'DELETE /api/admin/backups/:name': async () => await post('/api/admin/backups'),
    'POST /api/admin/categories': category,
    'PUT /api/admin/categories/:id': category,
    'PUT /api/admin/connections/mail': () => ({ body: mailServer() }),
    'PUT /api/admin/connections/stripe': () => ({ body: stripeKeys }),
    async 'POST /api/admin/connections/try-mail'() {
      await admin.put('/api/admin/connections/mail', mailServer())
    },
    async 'POST /api/admin/connections/try-stripe'() {
      await admin.put('/api/admin/connections/stripe', stripeKeys)
    },
    'PATCH /api/admin/customers/:id': async () => ({ id: await newCustomer() }),
    async 'DELETE /api/admin/customers/:id'() {
      const order = await unpaidOrder()
      await act(order, 'cancel')
      const { body } = await admin.get(`/api/admin/customers?q=${order.email}`)
      return { id: body.items[0].id }
    },
    'POST /api/admin/imports': () => ({
      query: `?name=${unique()}.csv`,
      body: `Handle,Title,Variant Price\n${unique()},Jug,10.00\n`,
    }),
    async 'POST /api/admin/pictures'() {
      return { query: `?name=${unique()}.png`, body: await picture(40, 30) }
    },
    'POST /api/admin/mail/:id/retry': () => ({
      id: insert(
        `insert into outbox (kind, "to", language, state) values ('test', ?, 'en', 'held')`,
        newEmail(),
      ),
    }),
    'DELETE /api/admin/missing-paths/:id': () => ({
      id: insert(
        `insert into missing_paths (path, hits, last_at) values (?, 1, ?)`,
        `/${unique()}`,
        new Date().toISOString(),
      ),
    }),

    'POST /api/admin/orders': () => ({
      body: { items: oneItem(), address: null, manualMethod: 'cash', expectedTotal: 1000 },
    }),
    'POST /api/admin/orders/:id/pay': unpaidOrder,
    'DELETE /api/admin/orders/:id/pay': paidOrder,
    async 'POST /api/admin/orders/:id/repay'() {
      const order = await paidOrder()
      await act(order, 'pay', { amount: 100 })
      return order
    },
    'POST /api/admin/orders/:id/cancel': unpaidOrder,
    'DELETE /api/admin/orders/:id/deadline': unpaidOrder,
    'POST /api/admin/orders/:id/notes': paidOrder,
    'POST /api/admin/orders/:id/ship': paidOrder,
    async 'POST /api/admin/orders/:id/refund'() {
      const { id } = await paidOrder()
      return { id, body: { amount: 200 } }
    },
    async 'PATCH /api/admin/orders/:id'() {
      const { id } = await unpaidOrder()
      return { id, body: { email: newEmail() } }
    },
    async 'PUT /api/admin/orders/:id/lines'() {
      const { id, totals } = await unpaidOrder()
      return { id, body: { items: oneItem(), expectedTotal: 1000 + totals.shipping } }
    },
    async 'POST /api/admin/shipments'() {
      const { id } = await paidOrder()
      return { body: { orders: [{ id }] } }
    },
    async 'PATCH /api/admin/shipments/:id'() {
      return { id: await newShipment(), body: { tracking: unique() } }
    },
    'DELETE /api/admin/shipments/:id': async () => ({ id: await newShipment() }),

    'POST /api/admin/products': () => ({ body: productValues({ name: unique() }) }),
    'PATCH /api/admin/products/:id': () => ({ body: { status: 'draft' } }),
    async 'PUT /api/admin/products/:id'() {
      const { id, values } = await post('/api/admin/products', productValues())
      const variants = [{ ...values.variants[0], stock: 15 }]
      return { id, body: { ...values, variants } }
    },
    'POST /api/admin/product-changes': () => ({
      body: { ids: [addProduct(shop.db).id], price: { kind: 'percent', value: 10_000 } },
    }),
    'POST /api/admin/stock': () => ({ body: { variantId: newVariantId() } }),
    'POST /api/admin/redirects': redirect,
    'PUT /api/admin/redirects/:id': redirect,
    'POST /api/admin/sales': sale,
    'PUT /api/admin/sales/:id': sale,
    'POST /api/admin/taxes': tax,
    'PUT /api/admin/taxes/:id': tax,
    async 'PUT /api/admin/settings'() {
      const { body } = await admin.get('/api/admin/settings')
      return { body: { ...body.values, tagline: unique() } }
    },
    'PUT /api/admin/storefront': () => ({ body: { announcement: unique() } }),
    'POST /api/admin/mail': () => ({ body: { email: newEmail() } }),
    'POST /api/admin/users': () => ({ body: { email: newEmail() } }),
    'PATCH /api/admin/users/:id': () => ({ body: { role: 'viewer' } }),

    'POST /api/auth/change-password': () =>
      asMember({ currentPassword: PASSWORD, newPassword: `${PASSWORD} ${unique()}` }),
    async 'POST /api/auth/request-password-reset'() {
      const { user } = await shop.member(newEmail())
      return { body: { email: user.email } }
    },
    async 'POST /api/auth/set-password'() {
      const { user } = await shop.member(newEmail())
      const token = tokenFor('reset', user.id)
      return { person: shop.guest(), body: { token, password: PASSWORD } }
    },
    'POST /api/auth/sign-up/email': () => ({
      person: shop.guest(),
      body: { email: newEmail(), password: PASSWORD },
    }),
    async 'POST /api/auth/verify-email'() {
      const { person } = await asMember()
      return { person, body: { token: tokenFor('verify', person.user.id) } }
    },
    'POST /api/setup': () => ({
      person: shop.guest(),
      body: { token: tokenFor('setup'), email: newEmail(), password: PASSWORD, currency: 'USD' },
    }),
    'PATCH /api/me': () => asMember({ name: unique() }),
    'DELETE /api/me': () => asMember({ password: PASSWORD }),
    'POST /api/me/verification': () => asMember(),

    'PATCH /api/cart/items/:variantId': shopperWithItem,
    'DELETE /api/cart/items/:variantId': shopperWithItem,
    'PATCH /api/cart/lines/:id': shopperWithLine,
    'DELETE /api/cart/lines/:id': shopperWithLine,
    'PUT /api/cart/gift-card': shopperWithGiftCard,
    'DELETE /api/cart/gift-card': shopperWithGiftCard,
    'POST /api/gift-cards/balance': shopperWithGiftCard,
    async 'POST /api/admin/gift-cards/mail-codes'() {
      await admin.put('/api/admin/connections/mail', mailServer())
    },
    async 'POST /api/cart/items'() {
      const { person, id } = await shopperWithItem()
      return { person, body: { variantId: id } }
    },
    async 'PUT /api/cart/discount'() {
      const { person } = await shopperWithItem()
      const { body } = await prepare(find('POST /api/admin/discounts'))
      await post('/api/admin/discounts', body)
      return { person, body: { code: body.code } }
    },
    async 'POST /api/orders'() {
      const { person } = await shopperWithItem()
      return { person, body: await person.quote({ email: newEmail(), address: ADDRESS }) }
    },
    async 'DELETE /api/orders/:token/payment'() {
      await admin.put('/api/admin/connections/stripe', stripeKeys)
      const person = shop.guest()
      const card = { email: newEmail(), paymentMethod: 'stripe' }
      const { body: order } = await person.buy(newVariantId(), 1, card)
      return { person, id: order.token }
    },
    async 'POST /api/orders/:token/returns'() {
      const { order, body } = await shippedUnit()
      return { id: order.token, body }
    },
    async 'POST /api/admin/orders/:id/returns'() {
      const { order, body } = await shippedUnit()
      return { id: order.id, body }
    },
    'POST /api/admin/returns/:id/accept': requestedReturn,
    'POST /api/admin/returns/:id/decline': requestedReturn,
    'POST /api/admin/returns/:id/quote': requestedReturn,
    'POST /api/admin/returns/:id/receive': requestedReturn,
    async 'POST /api/admin/orders/:id/swap'() {
      const { id } = await paidOrder()
      return { id, body: { items: oneItem(), expectedTotal: 1500 } }
    },
    async 'POST /api/orders/:token/payment'() {
      const { exchange } = await swappedCardOrder()
      return { id: exchange.token }
    },
    async 'POST /api/admin/orders/:id/pass-on'() {
      const { original, exchange } = await swappedCardOrder()
      await act(exchange, 'cancel')
      stripe.fault = { code: 'balance_insufficient' }
      await act(exchange, 'refund', { key: 'all', amount: 1500 })
      stripe.fault = undefined
      return { id: original.id }
    },
    'PUT /api/admin/stock': () => ({ body: { items: [{ variantId: newVariantId(), onHand: 4 }] } }),
    'POST /api/admin/stock-files': () => ({ body: 'SKU,Counted\nMUG-2,4\n' }),
    'POST /api/stock-requests': () => ({
      body: { variantId: addProduct(shop.db, { stock: 0 }).variantId, email: newEmail() },
    }),
    'POST /api/orders/:token/reviews': reviewToWrite,
    'PATCH /api/admin/reviews/:id': writtenReview,
    'DELETE /api/admin/reviews/:id': async () => ({ id: (await writtenReview()).id }),
    'POST /api/admin/files': () => ({ query: '?name=pattern.pdf', body: 'A pattern' }),
    'POST /api/messages': () => ({ body: { email: newEmail() } }),
    async 'PUT /api/admin/orders/:id/answers'() {
      const questions = [{ label: 'Text', required: false, maxLength: 20 }]
      const { body: order } = await shop.guest().buy(addProduct(shop.db, { questions }).variantId)
      const { lines } = await read(order)
      return { id: order.id, body: { lineId: lines[0].id, answers: ['Hello'] } }
    },
    'POST /api/admin/fonts': () => ({ query: `?name=${unique()}.woff2`, body: 'wOF2' }),
    'POST /api/admin/swatches': () => ({ body: { color: '#336699' } }),
    'PUT /api/admin/swatches/:id': () => ({ body: { color: '#996633' } }),
    'PUT /api/admin/mail-notes/:kind': () => ({ id: 'shipped' }),
    'POST /api/admin/subscribers/:id/leave': newSubscriber,
    'DELETE /api/admin/subscribers/:id': newSubscriber,
    'POST /api/withdrawals': () => ({ body: { email: newEmail() } }),
  }

  function find(name) {
    return writes.find(write => write.name === name)
  }

  async function newRowAbove(path) {
    const [listPath] = path.split('/:')
    const request = await prepare(find(`POST ${listPath}`))
    const { id } = await post(request.path, request.body)
    return id
  }

  async function prepare({ name, path, declaration }) {
    const { person = admin, query = '', ...example } = (await EXAMPLES[name]?.()) ?? {}
    const sample = sampleBody(declaration)
    const body = sample ? { ...sample, ...example.body } : example.body
    if (!path.includes(':')) return { person, path: path + query, body }

    const id = example.id ?? (await newRowAbove(path))
    return { person, path: path.replace(/:\w+/, id), body }
  }

  return prepare
}
