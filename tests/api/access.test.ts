import { readdirSync, readFileSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { useServer } from '../support/db'
import { hire } from '../support/staff'
import { refusal } from '../support/visitor'

const ROLES = ['guest', 'customer', 'viewer', 'editor', 'admin']

/** Every route, under the least role that may use it. A new route fails the first test until it is here. */
const TABLE = {
  guest: `
    GET /api/health, GET /api/visit, GET /api/home, GET /api/categories, GET /api/pages/:slug, GET /api/me,
    GET /api/cards, PATCH /api/preferences, POST /api/errors,
    DELETE /api/orders/:token/payment, POST /api/webhooks/stripe, POST /api/auth/request-password-reset,
    GET /api/products, GET /api/products/:slug, GET /api/products/:slug/related,
    GET /api/cart, POST /api/cart/items, PATCH DELETE /api/cart/items/:variantId, PUT DELETE /api/cart/discount,
    GET /api/checkout/options, POST /api/checkout/quote, POST /api/orders, GET /api/orders/:token,
    POST /api/auth/sign-in/email, POST /api/auth/sign-up/email, POST /api/auth/sign-out, POST /api/auth/set-password,
    GET POST /api/setup, GET /robots.txt, GET /sitemap.xml, GET /demo/:file, GET /uploads/:file`,
  customer: `
    PATCH DELETE /api/me, GET /api/me/orders, GET /api/me/export, POST /api/auth/change-password,
    POST /api/me/verification, POST /api/auth/verify-email,
    GET POST PATCH /api/todos, PATCH DELETE /api/todos/:id, DELETE /api/todos/completed`,
  viewer: `
    GET /api/admin/dashboard, GET /api/admin/search, GET /api/admin/staff, GET /api/admin/todos, GET /api/admin/categories,
    GET /api/admin/products, GET /api/admin/products/:id, GET /api/admin/products/:id/stock, GET /api/admin/orders, GET /api/admin/orders/:id`,
  editor: `
    POST /api/admin/products, PUT PATCH DELETE /api/admin/products/:id, POST /api/admin/products/:id/duplicate,
    POST /api/admin/stock, POST /api/admin/pictures, POST /api/admin/categories, PUT DELETE /api/admin/categories/:id,
    POST /api/admin/orders/:id/pay, POST /api/admin/orders/:id/ship, POST /api/admin/orders/:id/cancel,
    POST /api/admin/orders/:id/refund, POST /api/admin/orders/:id/notes, GET /api/admin/export/orders,
    GET /api/admin/export/products, POST /api/admin/imports, GET /api/admin/imports/:id, GET /api/admin/picture-copies,
    POST /api/admin/imports/:id/preview, POST /api/admin/imports/:id/start,
    GET POST /api/admin/discounts, PUT DELETE /api/admin/discounts/:id, POST /api/admin/todos, PATCH DELETE /api/admin/todos/:id`,
  admin: `
    GET POST /api/admin/users, GET PATCH DELETE /api/admin/users/:id, POST /api/admin/users/:id/link,
    GET PUT /api/admin/settings, DELETE /api/admin/demo, GET /api/admin/activity, GET POST /api/admin/mail, POST /api/admin/mail/:id/retry,
    GET POST /api/admin/shipping, PUT DELETE /api/admin/shipping/:id, GET POST /api/admin/taxes, PUT DELETE /api/admin/taxes/:id,
    GET POST /api/admin/backups, GET DELETE /api/admin/backups/:name, GET POST /api/admin/pages, PUT DELETE /api/admin/pages/:id`,
}

const routes = Object.entries(TABLE).flatMap(([least, list]) =>
  list.split(',').flatMap(entry => {
    const words = entry.trim().split(' ')
    return words.slice(0, -1).map(method => ({ least, method, path: words.at(-1) }))
  }),
)

const files = ['api', 'routes'].flatMap(folder =>
  readdirSync(`server/${folder}`, { recursive: true })
    .filter(file => file.endsWith('.ts'))
    .map(file => {
      const [, path = file, method = 'any'] =
        /^(.*?)(?:\/index)?\.(get|post|put|patch|delete)\.ts$/.exec(file.replaceAll('\\', '/')) ??
        []
      return {
        route: `${method.toUpperCase()} ${folder === 'api' ? '/api' : ''}/${path.replace(/\[(\w+)\]/g, ':$1')}`,
        source: readFileSync(`server/${folder}/${file}`, 'utf8'),
      }
    }),
)

const shop = useServer()
const people = {}

beforeAll(async () => {
  people.guest = shop.guest()
  people.admin = await shop.admin()
  for (const role of ['customer', 'viewer', 'editor'])
    people[role] = await hire(shop, people.admin, role)
})

const call = (person, { method, path }, headers) =>
  person.send(method, path.replace(/:\w+/g, '999999'), method === 'GET' ? undefined : {}, headers)

test('every route declares its access, and is in the table', () => {
  expect(
    files.filter(({ source }) => !/^export default (publicRoute|guardedRoute)\(/m.test(source)),
  ).toEqual([])
  expect(files.map(({ route }) => route).sort()).toEqual(
    routes.map(({ method, path }) => `${method} ${path}`).sort(),
  )
})

test.each(routes)('$method $path is open from $least up', async route => {
  const signingOut = route.path.endsWith('sign-out')
  for (const [rank, role] of ROLES.entries()) {
    const { status } = await call(
      signingOut && rank ? await shop.signedIn(people[role].user.email) : people[role],
      route,
    )
    const verdict = [401, 403].includes(status) || status >= 500 ? status : 'let in'
    expect([role, verdict]).toEqual([
      role,
      rank >= ROLES.indexOf(route.least) ? 'let in' : rank ? 403 : 401,
    ])
  }
})

test("every write from another origin is refused, and the shop's own origins are not", async () => {
  for (const route of routes.filter(({ method }) => method !== 'GET')) {
    expect([
      route,
      refusal(await call(people.admin, route, { origin: 'https://elsewhere.example' })),
    ]).toEqual([route, '403 foreign_origin'])
  }
  const from = async origin =>
    (await people.admin.post('/api/todos', { text: 'x' }, { origin })).status
  expect([
    await from(shop.url),
    await from(shop.url.replace('127.0.0.1', 'localhost')),
    await from('null'),
    await from('http://127.0.0.1:1'),
  ]).toEqual([200, 200, 403, 403])
})

test('nobody can set their own role', async () => {
  const climber = shop.guest()
  await climber.post('/api/auth/sign-up/email', {
    name: 'C',
    email: 'climber@example.com',
    password: 'long enough',
    role: 'admin',
  })
  await climber.patch('/api/me', { name: 'D', role: 'admin' })
  expect((await climber.post('/api/auth/update-user', { role: 'admin' })).status).toBe(404)
  expect((await climber.get('/api/me')).body.user).toMatchObject({ name: 'D', role: 'customer' })

  const second = await hire(shop, people.admin, 'admin', 'second@example.com')
  expect(
    refusal(await second.patch(`/api/admin/users/${second.user.id}`, { role: 'editor' })),
  ).toBe('403 own_role')
})

test('pages lead a guest to the sign-in, and tell a role that it has no access', async () => {
  expect((await people.guest.page('/admin/orders')).headers.get('location')).toBe(
    '/login?redirect=/admin/orders',
  )
  const statuses = role =>
    Promise.all(
      ['/todos', '/admin', '/admin/discounts', '/admin/users'].map(
        async path => (await people[role].page(path)).status,
      ),
    )
  expect([await statuses('customer'), await statuses('viewer'), await statuses('editor')]).toEqual([
    [200, 403, 403, 403],
    [200, 200, 403, 403],
    [200, 200, 200, 403],
  ])
})

test('a list that cannot be rendered is an error page with its cause', async () => {
  const { status, body } = await people.admin.page('/admin/orders?pageSize=500')
  expect([status, body.includes('pageSize: Use 100 or less')]).toEqual([400, true])
})

test('pages carry a content security policy that allows no inline script but their own', async () => {
  const { headers } = await people.guest.page('/')
  expect(headers.get('content-security-policy')).toMatch(
    /script-src 'self'( 'sha256-[^']+')+;.*frame-ancestors 'none'/,
  )
  expect(headers.get('x-content-type-options')).toBe('nosniff')
})

test('only public catalogue reads are open to other origins', async () => {
  const opened = []
  for (const route of routes) {
    const { headers } = await call(people.guest, route, { origin: 'https://elsewhere.example' })
    if (headers.has('access-control-allow-origin')) opened.push(`${route.method} ${route.path}`)
    expect(headers.has('access-control-allow-credentials')).toBe(false)
  }
  expect(opened).toEqual([
    'GET /api/categories',
    'GET /api/products',
    'GET /api/products/:slug',
    'GET /api/products/:slug/related',
  ])
})
