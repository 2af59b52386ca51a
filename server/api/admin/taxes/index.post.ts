import { saveTaxRate } from '#domain/pricing/taxes'
import { taxInput } from '#shared/schemas/taxes'

export default guardedRoute('settings', async ({ event, db, user }) => {
  const input = await parseBody(event, taxInput)
  return saveTaxRate(db, user, input)
})
