import { exportDocumentPdfs } from '#domain/reports/pdf-archive'
import { periodQuery } from '#shared/schemas/reports'

export default defineRoute({
  access: 'dashboard:read',
  summary: 'Download a period’s invoices and credit notes',
  description: 'A ZIP file with a PDF for each.',
  sends: 'application/zip',
  query: periodQuery,
  handler({ event, db, config, query }) {
    const name = `documents-${query.from}-${query.to}.zip`
    const content = exportDocumentPdfs(db, config, query)
    return sendDownload(event, { name, type: 'application/zip', content })
  },
})
