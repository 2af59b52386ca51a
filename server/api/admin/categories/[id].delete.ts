import { deleteCategory } from '#domain/catalog/shelves'

export default guardedRoute('products:write', ({ event, db, user }) =>
  deleteCategory(db, user, idParam(event)),
)
