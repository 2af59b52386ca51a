import { exportCatalog } from '#domain/importing/export'

export default guardedRoute('import-export', ({ event, db }) =>
  sendDownload(
    event,
    'products.csv',
    'text/csv; charset=utf-8',
    exportCatalog(db, useShop().config.url),
  ),
)
