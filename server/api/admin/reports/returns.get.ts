import { showReturnReport } from '#domain/reports/returns'
import { periodQuery } from '#shared/schemas/reports'

export default defineRoute({
  access: 'dashboard:read',
  summary: 'Report returns by product, variant and reason',
  description: 'Both `from` and `to` are included.',
  query: periodQuery,
  handler: ({ db, query }) => showReturnReport(db, query),
})
