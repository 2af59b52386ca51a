import { showPaymentReport } from '#domain/reports/payments'
import { periodQuery } from '#shared/schemas/reports'

export default defineRoute({
  access: 'dashboard:read',
  query: periodQuery,
  handler: ({ db, query }) => showPaymentReport(db, query),
})
