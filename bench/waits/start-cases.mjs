import { request } from '../load.mjs'

// These always run, and first: they are about a process that has just started.

const PAGES = [
  '/',
  '/products?q=first',
  '/products/first',
  '/cart',
  '/admin',
  '/admin/products',
  '/admin/stock',
  '/admin/returns',
  '/admin/products/1',
]

export const START_CASES = {
  'Build the index in memory, for the first list'({ port }) {
    return () => request(port, '/api/products')
  },

  "A process's first pages, which load their code"({ admin }) {
    return async () => {
      for (const path of PAGES) await admin.get(path)
    }
  },
}
