import { deleteTaxRate } from '#domain/settings/taxes'

export default guardedRoute('settings', ({ event, db, user }) =>
  deleteTaxRate(db, user, idParam(event)),
)
