import { deleteDiscount } from '#domain/pricing/discounts'

export default guardedRoute('discounts', ({ event, db, user }) => {
  const id = idParam(event)
  return deleteDiscount(db, user, id)
})
