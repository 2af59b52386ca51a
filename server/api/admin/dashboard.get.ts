import { showDashboard } from '#domain/reports/dashboard'
import { dashboardQuery } from '#shared/schemas/orders'

export default guardedRoute('dashboard:read', ({ event, db }) => {
  const { days } = parseQuery(event, dashboardQuery)
  return showDashboard(db, days)
})
