import { showTaxReport } from '#domain/reports/tax'
import { periodQuery } from '#shared/schemas/reports'

export default defineRoute({
  access: 'dashboard:read',
  summary: 'Report tax by rate and place',
  description: 'Invoices less credit notes. Both `from` and `to` are included.',
  query: periodQuery,
  handler: ({ db, query }) => showTaxReport(db, query),
})
