import { request } from '../load.mjs'

const LISTS = [
  'products',
  'orders',
  'customers',
  'users',
  'categories',
  'todos',
  'mail',
  'activity',
]

const dayOf = time => new Date(time).toISOString().slice(0, 10)
const YEAR = `from=${dayOf(Date.now() - 365 * 86_400_000)}&to=${dayOf(Date.now())}`

function get(...paths) {
  return ({ admin }) =>
    async () => {
      for (const path of paths) await admin.get(path)
    }
}

export const OFFICE_CASES = {
  'The dashboard for a year': get('/admin?days=365'),
  'Search every list for what is not there': get(
    ...LISTS.map(list => `/api/admin/${list}?q=nowhere`),
    '/api/admin/search?q=nowhere',
  ),
  'Search every list for one letter': get(
    ...LISTS.map(list => `/api/admin/${list}?q=e&page=4000`),
    '/api/admin/search?q=e',
  ),
  'Filter and sort, on the last page': get(
    '/api/admin/orders?payment=paid&sort=email&page=4000',
    '/api/admin/orders?from=2000-01-01&sort=-total&page=4000',
    '/api/admin/products?status=active&sort=name&page=4000',
    '/api/admin/products?stock=low&sort=price',
  ),
  'Every list as a page of 100 rows': get(...LISTS.map(list => `/admin/${list}?pageSize=100`)),
  'Every report for a year': get(`/admin/reports?${YEAR}`),
  'Every report as a file, and every document': get(
    ...['tax', 'products', 'payments', 'documents'].map(
      report => `/api/admin/export/report?report=${report}&${YEAR}`,
    ),
  ),
  'The sitemap': get('/sitemap.xml', '/sitemap.xml?part=1'),
  'Export the catalogue': get('/api/admin/export/products'),
  'Export the customers': get('/api/admin/export/customers'),
  'Export the orders': get('/api/admin/export/orders'),

  'Back up'({ admin }) {
    return () => admin.send('POST', '/api/admin/backups')
  },
}

/** Another process holds the write lock, while 50 shoppers try to fill their carts. */
export function writeWhileLocked({ port, db }) {
  const body = { variantId: 1, quantity: 1 }
  const addToCart = () => request(port, '/api/cart/items', { body, status: 503 })

  return async () => {
    db.exec('begin immediate')
    await Promise.all(Array.from({ length: 50 }, addToCart))
    db.exec('rollback')
  }
}
