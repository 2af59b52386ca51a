import { showReportsOverview } from '#domain/reports/overview'

export default defineRoute({
  access: 'dashboard:read',
  handler: ({ db }) => showReportsOverview(db),
})
