import { listOf } from './client.mjs'

export const LOOK_CASES = {
  'List the swatches'({ admin }) {
    return () => admin.get('/api/admin/swatches')
  },

  async 'Import 100,000 subscribers, list, search and export them'({ admin }) {
    const rows = listOf(100_000, index => `Reader,reader${index}@example.com,yes`)
    const upload = await admin.upload(['First Name,Email,Accepts Marketing', ...rows].join('\n'))

    return async () => {
      await admin.importUpload(upload)
      await admin.get('/api/admin/subscribers?page=4000')
      await admin.get('/api/admin/subscribers?q=nobody')
      await admin.get('/api/admin/export/subscribers')
    }
  },
}
