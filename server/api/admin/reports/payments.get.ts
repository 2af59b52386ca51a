import { showPaymentReport } from '#domain/reports/payments'
import { periodQuery } from '#shared/schemas/reports'

export default defineRoute({
  access: 'dashboard:read',
  summary: 'Report money by payment method',
  description: 'Both `from` and `to` are included.',
  query: periodQuery,
  handler: ({ db, query }) => showPaymentReport(db, query),
})
