import { productValues } from '../support/staff'
import { ADDRESS } from '../support/visitor'

/** Gives a function that describes a call by this person. `caller` in replay.ts makes the calls. */
function callsBy(person) {
  return (request, body, options) => ({ as: person, request, body, ...options })
}

const admin = callsBy('admin')
const editor = callsBy('editor')
const viewer = callsBy('viewer')
const member = callsBy('member')
const guest = callsBy('guest')
const newcomer = callsBy('newcomer')

const LISTS = [
  'products',
  'categories',
  'orders',
  'users',
  'discounts',
  'shipping',
  'taxes',
  'pages',
  'mail',
  'activity',
  'customers',
  'sales',
  'redirects',
]

const REPORTS = ['tax', 'products', 'payments']
const ALL_TIME = 'from=2020-01-01&to=2039-12-31'

/** Reads that between them show everything that `fillShop` stored. */
export function readsOf({ orders, productId, pictureUrl, memberId }) {
  // The two sample files came just before the product, with three products each.
  const importedIds = [1, 2, 3, 4, 5, 6].map(count => productId - count)
  return [
    ...LISTS.map(list => admin(`GET /api/admin/${list}?pageSize=100`)),
    ...orders.map(({ id }) => admin(`GET /api/admin/orders/${id}`)),
    ...orders.map(({ token }) => guest(`GET /api/orders/${token}`)),
    ...[1, productId, ...importedIds].map(id => admin(`GET /api/admin/products/${id}`)),
    admin(`GET /api/admin/products/${productId}/stock`),
    admin(`GET /api/admin/users/${memberId}`),
    admin('GET /api/admin/todos?state=all&pageSize=100'),
    admin('GET /api/admin/settings'),
    admin('GET /api/admin/storefront'),
    admin('GET /api/admin/connections/mail'),
    admin('GET /api/admin/connections/stripe'),
    ...REPORTS.map(report => admin(`GET /api/admin/reports/${report}?${ALL_TIME}`)),
    admin(`GET /api/admin/export/report?report=documents&${ALL_TIME}`),
    admin('GET /api/admin/dashboard?days=7'),
    admin('GET /api/admin/export/products'),
    admin('GET /api/admin/export/orders'),
    editor('GET /api/me'),
    viewer('GET /api/me'),
    member('GET /api/visit'),
    member('GET /api/me/orders'),
    member('GET /api/me/export'),
    member('GET /api/todos'),
    guest('GET /api/cart'),
    guest('GET /api/products?q=theiere'),
    guest('GET /api/products/theiere'),
    guest('GET /api/pages/terms'),
    guest(`GET ${pictureUrl}`),
    guest(`GET ${pictureUrl.replace('1600', '160')}`),
  ]
}

/** Creating, saving, saving from a stale form, finding and deleting a row. */
function crudCalls(list, name, values) {
  return [
    admin(`POST /api/admin/${list}`, values, { keep: 'row' }),
    admin(`PUT /api/admin/${list}/{{row.id}}`, { ...values, version: 1 }),
    admin(`PUT /api/admin/${list}/{{row.id}}`, { ...values, version: 1 }),
    admin(`GET /api/admin/${list}?q=${name}`),
    admin(`DELETE /api/admin/${list}/{{row.id}}`),
  ]
}

function orderDeskCalls(variantId) {
  const address = { ...ADDRESS, region: 'OR' }
  const items = [{ variantId, quantity: 1 }]
  const twoUnits = [{ variantId, quantity: 2 }]
  const path = '/api/admin/orders/{{entered.id}}'
  const order = { key: 'phone', items, address, manualMethod: 'cash', expectedTotal: 5450 }
  return [
    admin('POST /api/admin/quote', { items, address }),
    admin('POST /api/admin/orders', order, { keep: 'entered' }),
    admin(`PATCH ${path}`, { email: 'phone@example.com', address: { ...address, city: 'Salem' } }),
    admin(`POST ${path}/quote`, { items: twoUnits }),
    admin(`PUT ${path}/lines`, { items: twoUnits, expectedTotal: 10_400 }),
    admin(`POST ${path}/ship`, { carrier: 'UPS', tracking: '1Z1' }, { keep: 'parcel' }),
    admin('PATCH /api/admin/shipments/{{parcel.shipmentId}}', { tracking: '1Z2' }),
    admin(`GET ${path}/slip`),
    admin('DELETE /api/admin/shipments/{{parcel.shipmentId}}'),
    admin('GET /api/admin/counts'),
    newcomer('POST /api/withdrawals', { name: 'A', email: 'a@example.com', order: 'The pot' }),
    newcomer('GET /api/checkout/address-format?country=DE'),
    newcomer('GET /api/sections'),
    newcomer('GET /api/catalog?category=kitchen'),
  ]
}

function shoppingCalls({ variantId, orders }) {
  const order = {
    email: 'a@example.com',
    address: { ...ADDRESS, region: 'OR' },
    shippingMethodId: 1,
    paymentMethod: 'manual',
  }
  const headers = { 'idempotency-key': 'one' }
  return [
    newcomer('GET /api/health'),
    newcomer('GET /api/categories'),
    newcomer(
      'GET /api/products?category=kitchen&minPrice=1000&maxPrice=9000&inStock=1&sort=-price&page=2&pageSize=2',
    ),
    newcomer('GET /api/products/tea-pot/related'),
    newcomer('GET /api/cards?ids=1,2'),
    newcomer('GET /robots.txt'),
    newcomer('GET /sitemap.xml'),
    newcomer('GET /api/setup?token=spent'),
    newcomer('POST /api/setup', {
      token: 'spent',
      name: 'A',
      email: 'a@example.com',
      password: 'long enough',
      shopName: 'A',
      currency: 'USD',
    }),
    newcomer('PATCH /api/preferences', { theme: 'light', language: 'en' }),
    newcomer('POST /api/errors', { message: 'Planted', stack: '', page: 'cart', source: 'test' }),
    newcomer('POST /api/cart/items', { variantId, quantity: 1 }),
    newcomer('POST /api/cart/items', { variantId: 1, quantity: 1 }),
    newcomer(`PATCH /api/cart/items/${variantId}`, { quantity: 2 }),
    newcomer('DELETE /api/cart/items/1'),
    newcomer('PUT /api/cart/discount', { code: 'five' }),
    newcomer('GET /api/checkout/options'),
    newcomer('POST /api/checkout/quote', { country: 'DE' }),
    newcomer('POST /api/checkout/quote', { country: 'US', region: 'NY', shippingMethodId: 2 }),
    newcomer('DELETE /api/cart/discount'),
    newcomer('POST /api/orders', { ...order, expectedTotal: 1 }, { headers }),
    newcomer('POST /api/orders', { ...order, expectedTotal: 10_400 }, { headers, keep: 'order' }),
    newcomer('GET /api/orders/{{order.token}}'),
    newcomer(`DELETE /api/orders/${orders[0].token}/payment`),
    newcomer('POST /api/webhooks/stripe', {}),
    admin('POST /api/admin/orders/{{order.id}}/pay'),
    admin('POST /api/admin/orders/{{order.id}}/ship', { tracking: 'XY9' }),
    admin('POST /api/admin/orders/{{order.id}}/refund', { amount: 400, note: 'Late', key: 'one' }),
    admin('POST /api/admin/orders/{{order.id}}/notes', { note: 'Called' }),
    admin('GET /api/admin/orders/{{order.id}}'),
    admin(`POST /api/admin/orders/${orders[0].id}/cancel`, { restock: true }),
    ...orderDeskCalls(variantId),
    admin(
      'GET /api/admin/orders?payment=paid&fulfilment=open&sort=-total&from=2020-01-01&pageSize=3',
    ),
  ]
}

function accountCalls({ password, invitation }) {
  const credentials = { email: 'new@example.com', password }
  return [
    newcomer('POST /api/auth/sign-up/email', { name: 'New', ...credentials }),
    newcomer('PATCH /api/me', { name: 'Newer', address: ADDRESS }),
    newcomer('POST /api/me/verification'),
    newcomer('POST /api/auth/verify-email', { token: 'unknown' }),
    newcomer('POST /api/todos', { text: 'One' }, { keep: 'todo' }),
    newcomer('POST /api/todos', { text: 'Two', completed: false }),
    newcomer('PATCH /api/todos/{{todo.id}}', { text: 'Uno', completed: true }),
    newcomer('DELETE /api/todos/{{todo.id}}'),
    newcomer('PATCH /api/todos', { completed: true }),
    newcomer('DELETE /api/todos/completed'),
    newcomer('POST /api/auth/change-password', {
      currentPassword: password,
      newPassword: 'another one',
    }),
    newcomer('DELETE /api/me', { password: 'another one' }),
    newcomer('POST /api/auth/sign-in/email', { email: 'member@example.com', password }),
    newcomer('POST /api/auth/sign-out'),
    newcomer('POST /api/auth/request-password-reset', { email: 'member@example.com' }),
    newcomer('POST /api/auth/set-password', { token: invitation, password }),
    admin(
      'POST /api/admin/users',
      { name: 'Hired', email: 'hired@example.com', role: 'viewer' },
      { keep: 'user' },
    ),
    admin('PATCH /api/admin/users/{{user.id}}', { role: 'editor', active: true }),
    admin('POST /api/admin/users/{{user.id}}/link'),
    admin('DELETE /api/admin/users/{{user.id}}'),
    admin('GET /api/admin/staff?q=editor'),
  ]
}

function backOfficeCalls({ variantId }) {
  const settings = {
    name: 'Kiln',
    tagline: '',
    email: '',
    address: '',
    logoUrl: null,
    accent: '#123456',
    currency: 'USD',
    timeZone: 'UTC',
    pricesIncludeTax: true,
    taxShipping: false,
    offerTransfer: true,
    offerCash: false,
    paymentInstructions: '',
    lowStock: 3,
  }
  const discount = {
    code: 'SPRING',
    kind: 'percent',
    value: 12_500,
    minimum: 1000,
    startsOn: '2020-01-01',
    endsOn: null,
    maxUses: 5,
  }
  return [
    editor('POST /api/admin/products', productValues(), { keep: 'product' }),
    editor('PUT /api/admin/products/{{product.id}}', productValues({ name: 'Tall Jug' })),
    editor('PATCH /api/admin/products/{{product.id}}', { status: 'draft', featured: true }),
    editor('POST /api/admin/products/{{product.id}}/duplicate'),
    editor('DELETE /api/admin/products/{{product.id}}'),
    editor('POST /api/admin/stock', { variantId, change: 5, reason: 'received', note: '' }),
    editor('POST /api/admin/pictures?name=dot.png', undefined, { file: 'tests/fixtures/dot.png' }),
    editor('POST /api/admin/imports?name=sheet.csv', undefined, {
      file: 'tests/fixtures/sheet.csv',
      keep: 'upload',
    }),
    editor('GET /api/admin/imports/{{upload.id}}'),
    editor('POST /api/admin/imports/{{upload.id}}/preview', {
      encoding: 'utf-8',
      decimal: 'point',
      mapping: { 6: 'ignore' },
    }),
    editor('GET /api/admin/picture-copies'),
    editor('GET /api/admin/search?q=theiere'),
    editor('POST /api/admin/todos', { text: 'Sweep', dueOn: '2027-02-01' }, { keep: 'todo' }),
    editor('PATCH /api/admin/todos/{{todo.id}}', { completed: true }),
    editor('DELETE /api/admin/todos/{{todo.id}}'),
    ...crudCalls('categories', 'Jars', { name: 'Jars', parentId: null }),
    ...crudCalls('discounts', 'SPRING', discount),
    ...crudCalls('shipping', 'Freight', {
      name: 'Freight',
      countries: ['FR'],
      price: 900,
      freeAbove: null,
    }),
    ...crudCalls('taxes', 'FR', { country: 'FR', region: '', rate: 20_000 }),
    ...crudCalls('pages', 'About', { title: 'About', bodyHtml: '<p>Us.</p>' }),
    admin('PUT /api/admin/settings', settings),
    admin('POST /api/admin/mail', { email: 'owner@example.com' }),
    admin('POST /api/admin/mail/1/retry'),
    admin('POST /api/admin/backups', undefined, { keep: 'backup' }),
    admin('GET /api/admin/backups?q=manual&pageSize=1&page=9'),
    admin('GET /api/admin/backups/{{backup.id}}'),
    admin('DELETE /api/admin/backups/{{backup.id}}'),
    admin('DELETE /api/admin/demo'),
    // Last, since the import goes on in the background.
    editor('POST /api/admin/imports/{{upload.id}}/start', { skipInvalid: true, copyImages: false }),
  ]
}

/** Calls of every route that `readsOf` leaves out, with the inputs that it takes. */
export function callsOf(shop) {
  return [...shoppingCalls(shop), ...accountCalls(shop), ...backOfficeCalls(shop)]
}
