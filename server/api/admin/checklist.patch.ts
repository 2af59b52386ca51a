import { tickStep } from '#domain/shop/checklist'
import { checklistInput } from '#shared/schemas/checklist'

export default defineRoute({
  access: 'settings',
  summary: 'Tick a step of the checklist',
  body: checklistInput,
  handler({ db, config, body }) {
    return tickStep(db, config, body)
  },
})
