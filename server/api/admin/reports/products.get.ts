import { showProductReport } from '#domain/reports/products'
import { periodQuery } from '#shared/schemas/reports'

export default guardedRoute('dashboard:read', ({ event, db }) => {
  const period = parseQuery(event, periodQuery)
  return showProductReport(db, period)
})
