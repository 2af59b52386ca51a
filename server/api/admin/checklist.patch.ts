import { tickStep } from '#domain/shop/checklist'
import { checklistInput } from '#shared/schemas/checklist'

export default guardedRoute('settings', async ({ event, db, config }) => {
  const input = await parseBody(event, checklistInput)
  return tickStep(db, config, input)
})
