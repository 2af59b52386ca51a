import { showAddressFormat } from '#domain/checkout/address-format'
import { placeInput } from '#shared/schemas/checkout'

export default publicRoute(({ event, db }) => {
  const { country } = parseQuery(event, placeInput)
  return showAddressFormat(db, country)
})
