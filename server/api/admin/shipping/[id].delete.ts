import { deleteShippingMethod } from '#domain/pricing/shipping'

export default guardedRoute('settings', ({ event, db, user }) => {
  const id = idParam(event)
  return deleteShippingMethod(db, user, id)
})
