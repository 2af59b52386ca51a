import { showTaxReport } from '#domain/reports/tax'
import { periodQuery } from '#shared/schemas/reports'

export default defineRoute({
  access: 'dashboard:read',
  query: periodQuery,
  handler: ({ db, query }) => showTaxReport(db, query),
})
