import { setTimeout as sleep } from 'node:timers/promises'
import { request } from '../load.mjs'
import { listOf } from './client.mjs'

const FILTERS = 'option=Size:Small&option=Size:Large&minPrice=500&inStock=1&sort=-price'

function visit(path) {
  return ({ port }) =>
    () =>
      request(port, path)
}

async function waitUntilRepriced(db) {
  const anyStale = db.prepare('select 1 from stale_prices')
  while (anyStale.get()) await sleep(200)
}

export const STOREFRONT_CASES = {
  'Filter the whole catalogue, with counts': visit(`/products?${FILTERS}`),
  'Filter a search for one letter': visit(`/products?q=s&${FILTERS}`),
  'Loosen a search of eight misspelt words': visit(
    '/products?q=durabel+washabel+kitchne+gardn+colours+natral+simpel+xyzzy',
  ),
  'The Google feed': visit('/feeds/google.xml'),

  async 'A home page of 20 sections of 24 products'({ admin, port }) {
    const section = {
      kind: 'products',
      title: '',
      source: 'newest',
      categoryId: null,
      productIds: [],
    }
    const sections = listOf(20, () => ({ ...section, count: 24, mosaic: false }))
    await admin.send('PUT', '/api/admin/storefront', { sections })
    return () => request(port, '/')
  },

  'Start a sale on every product'({ admin, db }) {
    const sale = {
      name: 'All',
      rate: 10_000,
      startsOn: null,
      endsOn: null,
      categoryIds: [],
      productIds: [],
    }
    return async () => {
      await admin.send('POST', '/api/admin/sales', sale)
      await waitUntilRepriced(db)
    }
  },

  'End that sale'({ admin, db }) {
    const id = db.prepare('select max(id) from sales').pluck().get()
    return async () => {
      await admin.send('DELETE', `/api/admin/sales/${id}`)
      await waitUntilRepriced(db)
    }
  },
}
