import { showCustomer } from '#domain/people/customers'

export default guardedRoute('orders:read', ({ event, db }) => {
  const id = idParam(event)
  return showCustomer(db, id)
})
