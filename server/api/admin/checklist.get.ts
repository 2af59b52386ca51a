import { showChecklist } from '#domain/shop/checklist'

export default defineRoute({
  access: 'settings',
  summary: 'Read the checklist of a new shop',
  handler: ({ db, config }) => showChecklist(db, config),
})
