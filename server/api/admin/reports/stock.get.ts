import { showStockValue } from '#domain/reports/stock'

export default defineRoute({
  access: 'dashboard:read',
  summary: 'Report the value of the stock',
  handler: ({ db }) => showStockValue(db),
})
