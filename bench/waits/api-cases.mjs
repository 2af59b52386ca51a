import { addWebhooks } from '../webhooks.mjs'
import { listOf } from './client.mjs'

const LISTS = ['orders', 'products', 'customers']

export const API_CASES = {
  'Ask every list what has changed, which is everything'({ admin }) {
    const query = 'updatedSince=2000-01-01T00:00:00Z&pageSize=100&include=lines&page=500'
    return async () => {
      for (const list of LISTS) await admin.get(`/api/admin/${list}?${query}`)
    }
  },

  async 'Import 100,000 products with three webhooks, list and delete those'({ admin, port }) {
    const rows = listOf(100_000, index => `announced-${index},Announced ${index},5.00`)
    const path = await admin.upload(['Handle,Title,Variant Price', ...rows].join('\n'))
    const deleteWebhooks = await addWebhooks(admin, 3, port + 1)

    return async () => {
      await admin.importUpload(path)
      await admin.get('/api/admin/webhooks')
      await admin.get('/api/admin/deliveries?state=failed')
      await admin.get('/api/admin/deliveries?q=missing')
      await deleteWebhooks()
    }
  },
}
