import { showDashboard } from '#domain/dashboard'
import { dashboardQuery } from '#shared/schemas/orders'

export default guardedRoute('dashboard:read', ({ event, db }) =>
  showDashboard(db, parseQuery(event, dashboardQuery).days),
)
