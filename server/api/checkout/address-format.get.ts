import { showAddressFormat } from '#domain/checkout/address-format'
import { placeInput } from '#shared/schemas/checkout'

export default defineRoute({
  access: 'public',
  query: placeInput,
  handler: ({ db, query }) => showAddressFormat(db, query.country),
})
