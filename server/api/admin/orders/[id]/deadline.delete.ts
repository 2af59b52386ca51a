import { keepWaiting } from '#domain/fulfilment/unpaid'

export default guardedRoute('orders:write', ({ event, db, user }) => {
  const id = idParam(event)
  return keepWaiting(db, user, id)
})
