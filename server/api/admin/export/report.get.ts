import { exportReport } from '#domain/reports/files'
import { reportFileQuery } from '#shared/schemas/reports'

export default defineRoute({
  access: 'dashboard:read',
  summary: 'Export a report',
  sends: 'text/csv',
  query: reportFileQuery,
  handler({ event, db, query }) {
    const { report, from, to } = query
    const content = exportReport(db, report, { from, to })
    return sendDownload(event, { name: `${report}-${from}-${to}.csv`, type: CSV_TYPE, content })
  },
})
