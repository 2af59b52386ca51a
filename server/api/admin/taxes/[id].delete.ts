import { deleteTaxRate } from '#domain/pricing/taxes'

export default guardedRoute('settings', ({ event, db, user }) =>
  deleteTaxRate(db, user, idParam(event)),
)
