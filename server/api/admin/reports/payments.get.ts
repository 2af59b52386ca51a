import { showPaymentReport } from '#domain/reports/payments'
import { periodQuery } from '#shared/schemas/reports'

export default guardedRoute('dashboard:read', ({ event, db }) => {
  const period = parseQuery(event, periodQuery)
  return showPaymentReport(db, period)
})
