import { showTaxReport } from '#domain/reports/tax'
import { periodQuery } from '#shared/schemas/reports'

export default guardedRoute('dashboard:read', ({ event, db }) => {
  const period = parseQuery(event, periodQuery)
  return showTaxReport(db, period)
})
