import { saveTaxRate } from '#domain/settings/taxes'
import { taxInput } from '#shared/schemas/settings'

export default guardedRoute('settings', async ({ event, db, user }) =>
  saveTaxRate(db, user, await parseBody(event, taxInput), idParam(event)),
)
