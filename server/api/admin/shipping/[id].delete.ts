import { deleteShipping } from '#domain/pricing/shipping'

export default guardedRoute('settings', ({ event, db, user }) =>
  deleteShipping(db, user, idParam(event)),
)
