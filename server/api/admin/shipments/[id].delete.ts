import { undoShipment } from '#domain/fulfilment/ship'

export default guardedRoute('orders:write', ({ event, db, user }) => {
  const id = idParam(event)
  return undoShipment(db, user, id)
})
