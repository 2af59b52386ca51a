import { showChecklist } from '#domain/shop/checklist'

export default defineRoute({
  access: 'settings',
  handler: ({ db, config }) => showChecklist(db, config),
})
