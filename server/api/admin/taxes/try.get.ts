import { showTaxAt } from '#domain/pricing/taxes'
import { placeInput } from '#shared/schemas/checkout'

export default guardedRoute('settings', ({ event, db }) => {
  const place = parseQuery(event, placeInput)
  return showTaxAt(db, place)
})
