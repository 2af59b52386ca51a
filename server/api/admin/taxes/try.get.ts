import { showTaxAt } from '#domain/pricing/taxes'
import { placeInput } from '#shared/schemas/checkout'

export default defineRoute({
  access: 'settings',
  summary: 'Find the rates that apply at a place',
  query: placeInput,
  handler: ({ db, query }) => showTaxAt(db, query),
})
