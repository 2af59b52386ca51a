import { regionsOf } from '#domain/pricing/regions'
import { placeInput } from '#shared/schemas/checkout'

export default defineRoute({
  access: 'settings',
  summary: 'List a country’s regions',
  query: placeInput,
  handler: ({ query }) => regionsOf(query.country),
})
