import { showOrderForStaff } from '#domain/orders/show'

export default guardedRoute('orders:read', ({ event, db }) => {
  const id = idParam(event)
  return showOrderForStaff(db, id)
})
