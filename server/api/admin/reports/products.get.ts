import { showProductReport } from '#domain/reports/products'
import { periodQuery } from '#shared/schemas/reports'

export default defineRoute({
  access: 'dashboard:read',
  query: periodQuery,
  handler: ({ db, query }) => showProductReport(db, query),
})
