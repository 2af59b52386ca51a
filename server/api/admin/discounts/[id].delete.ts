import { deleteDiscount } from '#domain/settings/discounts'

export default guardedRoute('discounts', ({ event, db, user }) =>
  deleteDiscount(db, user, idParam(event)),
)
