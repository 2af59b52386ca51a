import { showGiftCardReport } from '#domain/reports/gift-cards'
import { periodQuery } from '#shared/schemas/reports'

export default defineRoute({
  access: 'dashboard:read',
  summary: 'Report what is owed on gift cards',
  query: periodQuery,
  handler: ({ db, query }) => showGiftCardReport(db, query),
})
