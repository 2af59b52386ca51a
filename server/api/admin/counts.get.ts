import { showCounts } from '#domain/reports/counts'

export default defineRoute({
  access: 'orders:read',
  summary: 'Count the work that is waiting',
  handler: ({ db, config }) => showCounts(db, config),
})
