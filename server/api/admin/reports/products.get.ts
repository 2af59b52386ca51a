import { showProductReport } from '#domain/reports/products'
import { periodQuery } from '#shared/schemas/reports'

export default defineRoute({
  access: 'dashboard:read',
  summary: 'Report sales by product',
  description: 'Both `from` and `to` are included.',
  query: periodQuery,
  handler: ({ db, query }) => showProductReport(db, query),
})
