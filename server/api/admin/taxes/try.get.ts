import { showTaxAt } from '#domain/pricing/taxes'
import { placeInput } from '#shared/schemas/checkout'

export default defineRoute({
  access: 'settings',
  query: placeInput,
  handler: ({ db, query }) => showTaxAt(db, query),
})
