import { markPaid } from '#domain/fulfilment/cancel'

export default guardedRoute('orders:write', ({ event, db, user }) =>
  markPaid(db, user, idParam(event)),
)
