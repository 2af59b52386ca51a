import { selectValue } from '../shop.mjs'
import { listOf } from './client.mjs'

const EVER = 'from=2000-01-01&to=2999-01-01'

export const PAYING_CASES = {
  'Download a thousand invoices as PDF'({ admin, db }) {
    const dayAt = offset =>
      selectValue(db, `select issued_on from documents order by issued_on limit 1 offset ${offset}`)
    return () => admin.get(`/api/admin/export/documents?from=${dayAt(0)}&to=${dayAt(1000)}`)
  },

  'Download one invoice 50 times at once'({ admin, db }) {
    const path = selectValue(
      db,
      `select token || '/documents/' || documents.id from documents join orders on orders.id = order_id`,
    )
    return () => Promise.all(listOf(50, () => admin.get(`/api/orders/${path}/pdf`)))
  },

  async 'Import 100,000 gift cards, search them and report on them'({ admin }) {
    const rows = listOf(
      100_000,
      index => `CODE-${10_000_000 + index},25.00,holder${index}@example.com`,
    )
    const upload = await admin.upload(['Code,Balance,Email', ...rows].join('\n'))

    return async () => {
      await admin.importUpload(upload)
      await admin.get('/admin/gift-cards?q=nobody&sort=balance')
      await admin.get('/admin/gift-cards?state=active&sort=-balance')
      await admin.get(`/api/admin/reports/gift-cards?${EVER}`)
    }
  },
}
