import { showAddressFormat } from '#domain/checkout/address-format'
import { placeInput } from '#shared/schemas/checkout'

export default defineRoute({
  access: 'public',
  summary: 'Read the fields of a country’s addresses',
  query: placeInput,
  handler: ({ db, query }) => showAddressFormat(db, query.country),
})
