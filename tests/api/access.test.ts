import { beforeAll, describe, expect, test } from 'vitest'
import { useServer } from '../support/db'
import { routeServedBy } from '../support/routes'
import { sources } from '../support/sources'
import { inviteStaff } from '../support/staff'
import { refusal } from '../support/visitor'

const ROLES = ['guest', 'customer', 'viewer', 'editor', 'admin']

/** The least role that may use each route. Every route that is not here is for admins alone. */
const ROUTES_BY_ROLE = {
  guest: `
    GET /api/health, GET /api/visit, GET /api/categories, GET /api/pages/:slug, GET /api/me,
    GET /api/sections, GET /api/catalog, GET /feeds/google.xml,
    GET /api/cards, PATCH /api/preferences, POST /api/errors,
    DELETE /api/orders/:token/payment, POST /api/webhooks/stripe, POST /api/auth/request-password-reset,
    GET /api/products, GET /api/products/:slug, GET /api/products/:slug/related,
    GET /api/cart, POST /api/cart/items, PATCH DELETE /api/cart/items/:variantId, PUT DELETE /api/cart/discount,
    PATCH DELETE /api/cart/lines/:id, PUT DELETE /api/cart/gift-card, POST /api/gift-cards/balance,
    POST /api/orders/:token/returns, GET /api/orders/:token/return-options, POST /api/orders/:token/payment, POST /api/stock-requests,
    GET POST /api/orders/:token/reviews, GET /api/products/:slug/reviews, GET /api/downloads/:id/:key, POST /api/messages,
    GET /api/checkout/vat-number, GET /api/orders/:token/documents/:id/pdf,
    GET /api/checkout/address-format, GET /api/orders/:token/transfer-code,
    GET /api/orders/:token/documents/:id, POST /api/withdrawals,
    GET /api/checkout/options, POST /api/checkout/quote, POST /api/orders, GET /api/orders/:token,
    POST /api/auth/sign-in/email, POST /api/auth/sign-up/email, POST /api/auth/sign-out, POST /api/auth/set-password,
    POST /api/auth/two-factor,
    GET POST /api/setup, GET /robots.txt, GET /sitemap.xml, GET /uploads/:file,
    GET /custom.css, GET /logo.png, POST /api/newsletter, GET POST DELETE /api/newsletter/:token`,
  customer: `
    PATCH DELETE /api/me, GET /api/me/orders, GET /api/me/export, POST /api/auth/change-password,
    POST /api/me/verification, POST /api/auth/verify-email,
    GET DELETE /api/me/sessions, DELETE /api/me/sessions/:id, GET POST DELETE /api/me/two-factor,
    POST /api/me/two-factor/confirm, POST /api/me/two-factor/recovery-codes,
    GET POST PATCH /api/todos, PATCH DELETE /api/todos/:id, DELETE /api/todos/completed`,
  viewer: `
    GET /api/admin/dashboard, GET /api/admin/counts, GET /api/admin/search,
    GET /api/admin/reports/tax, GET /api/admin/reports/products, GET /api/admin/reports/payments,
    GET /api/admin/reports, GET /api/admin/export/report, GET /api/admin/reports/gift-cards, GET /api/admin/export/documents,
    GET /api/admin/packing, GET /api/admin/orders/:id/slip, GET /api/admin/orders/:id/neighbours,
    GET /api/admin/returns, GET /api/admin/stock, GET /api/admin/stock-codes, GET /api/admin/reports/returns, GET /api/admin/reports/stock,
    GET /api/admin/subscribers, GET /api/admin/reviews, GET /api/admin/customers, GET /api/admin/customers/:id, GET /api/admin/categories/:id,
    GET /api/admin/taxes/classes, GET /api/admin/staff, GET /api/admin/todos, GET /api/admin/categories,
    GET /api/admin/products, GET /api/admin/products/:id, GET /api/admin/products/:id/stock, GET /api/admin/orders, GET /api/admin/orders/:id`,
  editor: `
    POST /api/admin/products, PUT PATCH DELETE /api/admin/products/:id, POST /api/admin/products/:id/duplicate,
    POST /api/admin/stock, POST /api/admin/pictures, POST /api/admin/categories, PUT DELETE /api/admin/categories/:id,
    POST DELETE /api/admin/orders/:id/pay, POST /api/admin/orders/:id/ship, POST /api/admin/orders/:id/cancel,
    GET POST /api/admin/gift-cards, GET PATCH /api/admin/gift-cards/:id, POST /api/admin/gift-cards/mail-codes,
    POST /api/admin/gift-cards/:id/top-up, POST /api/admin/gift-cards/:id/code, POST /api/admin/orders/:id/repay,
    POST /api/admin/orders/:id/refund, POST /api/admin/orders/:id/notes, GET /api/admin/export/orders,
    POST /api/admin/orders, PATCH /api/admin/orders/:id, PUT /api/admin/orders/:id/lines, POST /api/admin/orders/:id/quote,
    DELETE /api/admin/orders/:id/deadline, POST /api/admin/quote, GET /api/admin/variants, POST /api/admin/product-changes,
    POST /api/admin/shipments, PATCH DELETE /api/admin/shipments/:id, PATCH /api/admin/customers/:id,
    POST /api/admin/orders/:id/returns, POST /api/admin/orders/:id/swap, POST /api/admin/orders/:id/pass-on,
    POST /api/admin/returns/:id/accept, POST /api/admin/returns/:id/decline, POST /api/admin/returns/:id/receive,
    POST /api/admin/returns/:id/quote, PUT /api/admin/stock, POST /api/admin/stock-files, GET /api/admin/export/stock,
    POST /api/admin/files, GET /api/admin/files/:id, PUT /api/admin/orders/:id/answers,
    PATCH DELETE /api/admin/reviews/:id, GET /api/admin/export/reviews,
    POST /api/admin/subscribers/:id/leave, GET /api/admin/export/subscribers,
    GET /api/admin/export/addresses, GET /api/admin/export/customers,
    GET /api/admin/export/products, GET POST /api/admin/imports, GET /api/admin/imports/:id, GET /api/admin/picture-copies,
    POST /api/admin/imports/:id/preview, POST /api/admin/imports/:id/start,
    GET POST /api/admin/sales, PUT DELETE /api/admin/sales/:id,
    GET POST /api/admin/discounts, PUT DELETE /api/admin/discounts/:id, POST /api/admin/todos, PATCH DELETE /api/admin/todos/:id`,
}

/** A packer is not on that ladder. They may use a customer's routes, and these. */
const PACKER_ROUTES = `
  GET /api/admin/counts, GET /api/admin/search, GET /api/admin/orders, GET /api/admin/orders/:id,
  GET /api/admin/packing, GET /api/admin/orders/:id/slip, GET /api/admin/orders/:id/neighbours,
  POST /api/admin/orders/:id/ship, POST /api/admin/shipments, PATCH DELETE /api/admin/shipments/:id,
  GET /api/admin/export/addresses, GET /api/admin/products, GET /api/admin/products/:id,
  GET /api/admin/products/:id/stock, POST /api/admin/stock, GET /api/admin/categories,
  GET /api/admin/returns, POST /api/admin/returns/:id/receive, POST /api/admin/returns/:id/quote,
  GET PUT /api/admin/stock, GET /api/admin/stock-codes, POST /api/admin/stock-files,
  GET /api/admin/categories/:id, GET /api/admin/taxes/classes`

/** "GET POST /api/setup" is two routes. */
function namesIn(entry) {
  const methods = entry.trim().split(' ')
  const path = methods.pop()
  return methods.map(method => `${method} ${path}`)
}

const leastRoles = new Map()
for (const [role, entries] of Object.entries(ROUTES_BY_ROLE)) {
  for (const name of entries.split(',').flatMap(namesIn)) leastRoles.set(name, role)
}

const packerRoutes = PACKER_ROUTES.split(',').flatMap(namesIn)

const routeFiles = sources(['server/api', 'server/routes'])
const routes = routeFiles.map(file => {
  const route = routeServedBy(file.path)
  return { ...route, leastRole: leastRoles.get(route.name) ?? 'admin' }
})

const FOREIGN_ORIGIN = { origin: 'https://elsewhere.example' }

const shop = useServer()
const people = {}

beforeAll(async () => {
  people.guest = shop.guest()
  people.admin = await shop.admin()
  for (const role of ['customer', 'viewer', 'packer', 'editor']) {
    people[role] = await inviteStaff(shop, people.admin, role)
  }
})

/** Calls a route with an empty body, and with ids that nothing has. */
function call(person, { method, path }, headers) {
  const body = method === 'GET' ? undefined : {}
  return person.send(method, path.replace(/:\w+/g, '999999'), body, headers)
}

describe('every route', () => {
  test('declares its access', () => {
    const declaration = /^export default defineRoute\(\{\n {2}access: /m
    const undeclared = routeFiles.filter(file => !declaration.test(file.text))
    expect(undeclared).toEqual([])
  })

  test('has one method', () => {
    expect(routes.filter(route => route.method === 'ANY')).toEqual([])
  })

  test('in the table exists', () => {
    const served = routes.map(route => route.name)
    expect(served).toEqual(expect.arrayContaining([...leastRoles.keys()]))
  })
})

describe('roles', () => {
  /** Signing out would end the session that the other tests use, so it gets one of its own. */
  function callerFor(role, route) {
    if (role === 'guest' || !route.path.endsWith('sign-out')) return people[role]
    return shop.signedIn(people[role].user.email)
  }

  function outcomeOf({ status }) {
    const isRefusedOrBroken = status === 401 || status === 403 || status >= 500
    return isRefusedOrBroken ? status : 'let in'
  }

  function expectedOutcome(role, route) {
    if (role === 'packer') {
      return packerRoutes.includes(route.name) ? 'let in' : expectedOutcome('customer', route)
    }
    if (ROLES.indexOf(role) >= ROLES.indexOf(route.leastRole)) return 'let in'
    return role === 'guest' ? 401 : 403
  }

  test.each(routes)('$method $path is open from $leastRole up', async route => {
    for (const role of [...ROLES, 'packer']) {
      const person = await callerFor(role, route)
      const answer = await call(person, route)
      expect(outcomeOf(answer), role).toBe(expectedOutcome(role, route))
    }
  })

  test('a customer cannot set their own role', async () => {
    const person = shop.guest()
    await person.post('/api/auth/sign-up/email', {
      name: 'C',
      email: 'climber@example.com',
      password: 'long enough',
      role: 'admin',
    })
    await person.patch('/api/me', { name: 'D', role: 'admin' })

    const betterAuthRoute = await person.post('/api/auth/update-user', { role: 'admin' })
    expect(betterAuthRoute.status).toBe(404)

    const me = await person.get('/api/me')
    expect(me.body.user).toMatchObject({ name: 'D', role: 'customer' })
  })

  test('an admin cannot change their own role', async () => {
    const admin = await inviteStaff(shop, people.admin, 'admin', 'second@example.com')
    const answer = await admin.patch(`/api/admin/users/${admin.user.id}`, { role: 'editor' })
    expect(refusal(answer)).toBe('403 own_role')
  })
})

describe('origins', () => {
  test('every write from another origin is refused', async () => {
    const writes = routes.filter(route => route.method !== 'GET')
    for (const route of writes) {
      const answer = await call(people.admin, route, FOREIGN_ORIGIN)
      expect(refusal(answer), `${route.method} ${route.path}`).toBe('403 foreign_origin')
    }
  })

  test("only the shop's own origins may write", async () => {
    async function statusFrom(origin) {
      const answer = await people.admin.post('/api/todos', { text: 'x' }, { origin })
      return answer.status
    }

    expect(await statusFrom(shop.url)).toBe(200)
    expect(await statusFrom(shop.url.replace('127.0.0.1', 'localhost'))).toBe(200)
    expect(await statusFrom('null')).toBe(403)
    expect(await statusFrom('http://127.0.0.1:1')).toBe(403)
  })

  test('only public catalogue reads are open to other origins', async () => {
    const open = []
    for (const route of routes) {
      const { headers } = await call(people.guest, route, FOREIGN_ORIGIN)
      if (headers.has('access-control-allow-origin')) open.push(`${route.method} ${route.path}`)
      expect(headers.has('access-control-allow-credentials')).toBe(false)
    }

    expect(open.sort()).toEqual([
      'GET /api/categories',
      'GET /api/products',
      'GET /api/products/:slug',
      'GET /api/products/:slug/related',
      'GET /api/products/:slug/reviews',
    ])
  })
})

describe('pages', () => {
  test('lead a guest to the sign-in', async () => {
    const { headers } = await people.guest.page('/admin/orders')
    expect(headers.get('location')).toBe('/login?redirect=/admin/orders')
  })

  test.each([
    ['customer', { '/todos': 200, '/admin': 403, '/admin/discounts': 403, '/admin/users': 403 }],
    ['viewer', { '/todos': 200, '/admin': 200, '/admin/discounts': 403, '/admin/users': 403 }],
    [
      'packer',
      { '/admin': 302, '/admin/orders': 200, '/admin/customers': 403, '/admin/reports': 403 },
    ],
    ['editor', { '/todos': 200, '/admin': 200, '/admin/discounts': 200, '/admin/users': 403 }],
  ])('tell the role %s where it has no access', async (role, statuses) => {
    for (const [path, status] of Object.entries(statuses)) {
      const page = await people[role].page(path)
      expect(page.status, path).toBe(status)
    }
  })

  test('show the cause when a list cannot be rendered', async () => {
    const { status, body } = await people.admin.page('/admin/orders?pageSize=500')
    expect(status).toBe(400)
    expect(body).toContain('pageSize: Use 100 or less')
  })

  test('carry a content security policy that allows no inline script but their own', async () => {
    const { headers } = await people.guest.page('/')
    expect(headers.get('content-security-policy')).toMatch(
      /script-src 'self'( 'sha256-[^']+')+;.*frame-ancestors 'none'/,
    )
    expect(headers.get('x-content-type-options')).toBe('nosniff')
  })
})
