import { request } from '../load.mjs'
import { addPostalRates } from '../shop.mjs'
import { listOf } from './client.mjs'

export const TAX_CASES = {
  'Save a tax rate with 40,000 postcodes'({ admin }) {
    const postalCodes = listOf(40_000, index => String(10_000 + 2 * index))
    const rate = { country: 'FR', region: '', rate: 5000, postalCodes }
    return () => admin.send('POST', '/api/admin/taxes', rate)
  },

  'List, search and try 40,000 rates'({ admin, db, port }) {
    addPostalRates(db, 'US', 40_000)
    return async () => {
      await admin.get('/admin/taxes')
      await admin.get('/api/admin/taxes?sort=-rate&page=1600')
      await admin.get('/api/admin/taxes?q=49999')
      await admin.get('/api/admin/taxes/try?country=US&region=NY&postalCode=12207')
      await request(port, '/api/checkout/address-format?country=US')
    }
  },
}
