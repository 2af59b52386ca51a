import { exportCatalog } from '#domain/importing/export'

export default defineRoute({
  access: 'import-export',
  summary: 'Export the catalogue, as Shopify writes it',
  sends: 'text/csv',
  handler({ event, db, config }) {
    const content = exportCatalog(db, config.url)
    return sendDownload(event, { name: 'products.csv', type: CSV_TYPE, content })
  },
})
