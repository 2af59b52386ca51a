import { markPaid } from '#domain/orders/manage'

export default guardedRoute('orders:write', ({ event, db, user }) =>
  markPaid(db, user, idParam(event)),
)
