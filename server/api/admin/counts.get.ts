import { showCounts } from '#domain/reports/counts'

export default defineRoute({
  access: 'dashboard:read',
  handler: ({ db, config }) => showCounts(db, config),
})
