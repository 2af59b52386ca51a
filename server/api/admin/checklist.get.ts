import { showChecklist } from '#domain/shop/checklist'

export default guardedRoute('settings', ({ db, config }) => {
  return showChecklist(db, config)
})
