import { exportCatalog } from '#domain/importing/export'

export default defineRoute({
  access: 'import-export',
  handler({ event, db, config }) {
    const content = exportCatalog(db, config.url)
    return sendDownload(event, { name: 'products.csv', type: CSV_TYPE, content })
  },
})
