import { listOf } from './client.mjs'

const STOCK = '/api/admin/stock'

export const STOCK_CASES = {
  'Filter, sort and value the stock'({ admin }) {
    const queries = [
      'page=2000',
      'page=8000',
      'sort=-sku',
      'sort=available',
      'q=a',
      'q=s',
      'q=s&sort=-sku&page=2000',
      'level=out',
      'level=committed&pageSize=100',
    ]

    return async () => {
      for (const query of queries) await admin.get(`${STOCK}?${query}`)
      await admin.get('/api/admin/reports/stock')
    }
  },

  'Export the stock'({ admin }) {
    return () => admin.get('/api/admin/export/stock')
  },

  'Save a stock count of 2,500 variants'({ admin }) {
    return async () => {
      for (let start = 250; start <= 2500; start += 250) {
        await admin.send('PUT', STOCK, {
          items: listOf(250, index => ({ variantId: start + index, onHand: 500 })),
        })
      }
    }
  },
}
