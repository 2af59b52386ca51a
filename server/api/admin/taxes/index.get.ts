import { listTaxRates } from '#domain/pricing/taxes'
import { taxesQuery } from '#shared/schemas/settings'

export default guardedRoute('settings', ({ event, db }) =>
  listTaxRates(db, parseQuery(event, taxesQuery)),
)
