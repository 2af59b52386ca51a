import { listTaxRates } from '#domain/pricing/taxes'
import { taxesQuery } from '#shared/schemas/taxes'

export default guardedRoute('settings', ({ event, db }) => {
  const query = parseQuery(event, taxesQuery)
  return listTaxRates(db, query)
})
