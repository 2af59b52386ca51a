import { exportAddresses } from '#domain/fulfilment/packing'
import { selectionQuery } from '#shared/schemas/shipments'

export default guardedRoute('import-export', ({ event, db }) => {
  const { ids } = parseQuery(event, selectionQuery)
  const content = exportAddresses(db, ids)
  return sendDownload(event, { name: 'addresses.csv', type: CSV_TYPE, content })
})
