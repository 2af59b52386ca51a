import { exportReport } from '#domain/reports/files'
import { reportFileQuery } from '#shared/schemas/reports'

export default guardedRoute('dashboard:read', ({ event, db }) => {
  const { report, from, to } = parseQuery(event, reportFileQuery)
  const content = exportReport(db, report, { from, to })
  return sendDownload(event, { name: `${report}-${from}-${to}.csv`, type: CSV_TYPE, content })
})
