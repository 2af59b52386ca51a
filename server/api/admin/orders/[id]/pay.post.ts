import { markPaid } from '#domain/fulfilment/mark-paid'

export default guardedRoute('orders:write', ({ event, db, user }) => {
  const id = idParam(event)
  return markPaid(db, user, id)
})
