import { exportCatalog } from '#domain/transfer/export'

export default guardedRoute('transfer', ({ event, db }) =>
  sendDownload(
    event,
    'products.csv',
    'text/csv; charset=utf-8',
    exportCatalog(db, useShop().config.url),
  ),
)
