import { showDashboard } from '#domain/reports/dashboard'
import { dashboardQuery } from '#shared/schemas/orders'

export default guardedRoute('dashboard:read', ({ event, db }) =>
  showDashboard(db, parseQuery(event, dashboardQuery).days),
)
