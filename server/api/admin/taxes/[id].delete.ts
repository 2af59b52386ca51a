import { deleteTaxRate } from '#domain/pricing/taxes'

export default guardedRoute('settings', ({ event, db, user }) => {
  const id = idParam(event)
  return deleteTaxRate(db, user, id)
})
