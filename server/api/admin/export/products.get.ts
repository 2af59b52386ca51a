import { exportCatalog } from '#domain/importing/export'

export default guardedRoute('import-export', ({ event, db, config }) => {
  const content = exportCatalog(db, config.url)
  return sendDownload(event, { name: 'products.csv', type: CSV_TYPE, content })
})
