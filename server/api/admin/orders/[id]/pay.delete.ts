import { undoPayment } from '#domain/fulfilment/mark-paid'

export default guardedRoute('orders:write', ({ event, db, user }) => {
  const id = idParam(event)
  return undoPayment(db, user, id)
})
