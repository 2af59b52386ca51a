import { exportSubscribers } from '#domain/newsletter/list'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'import-export',
  summary: 'Export the newsletter’s list',
  sends: 'text/csv',
  query: listQuery,
  handler({ event, db, config, query }) {
    const content = exportSubscribers(db, config.url, query)
    return sendDownload(event, { name: 'subscribers.csv', type: CSV_TYPE, content })
  },
})
