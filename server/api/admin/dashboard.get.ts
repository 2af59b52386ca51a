import { showDashboard } from '#domain/reports/dashboard'
import { dashboardQuery } from '#shared/schemas/orders'

export default defineRoute({
  access: 'dashboard:read',
  summary: 'Read the dashboard',
  query: dashboardQuery,
  handler: ({ db, query }) => showDashboard(db, query.days),
})
