import { deleteDiscount } from '#domain/pricing/discounts'

export default guardedRoute('discounts', ({ event, db, user }) =>
  deleteDiscount(db, user, idParam(event)),
)
