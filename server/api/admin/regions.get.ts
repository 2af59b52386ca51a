import { regionsOf } from '#domain/pricing/regions'
import { placeInput } from '#shared/schemas/checkout'

export default defineRoute({
  access: 'settings',
  query: placeInput,
  handler: ({ query }) => regionsOf(query.country),
})
