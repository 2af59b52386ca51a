import { showReportsOverview } from '#domain/reports/overview'

export default defineRoute({
  access: 'dashboard:read',
  summary: 'Read what the reports’ page starts from',
  handler: ({ db }) => showReportsOverview(db),
})
