import { regionsOf } from '#domain/pricing/regions'
import { placeInput } from '#shared/schemas/checkout'

export default guardedRoute('settings', ({ event }) => {
  const { country } = parseQuery(event, placeInput)
  return regionsOf(country)
})
