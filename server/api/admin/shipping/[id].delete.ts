import { deleteShipping } from '#domain/settings/shipping'

export default guardedRoute('settings', ({ event, db, user }) =>
  deleteShipping(db, user, idParam(event)),
)
