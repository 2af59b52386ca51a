import { saveTaxRate } from '#domain/pricing/taxes'
import { taxInput } from '#shared/schemas/settings'

export default guardedRoute('settings', async ({ event, db, user }) =>
  saveTaxRate(db, user, await parseBody(event, taxInput), idParam(event)),
)
