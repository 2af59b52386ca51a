import { listTaxRates } from '#domain/pricing/taxes'
import { taxesQuery } from '#shared/schemas/taxes'

export default defineRoute({
  access: 'settings',
  summary: 'List tax rates',
  query: taxesQuery,
  handler: ({ db, query }) => listTaxRates(db, query),
})
