import { deleteSale } from '#domain/pricing/sales'

export default guardedRoute('discounts', ({ event, db, user }) => {
  const id = idParam(event)
  return deleteSale(db, user, id)
})
