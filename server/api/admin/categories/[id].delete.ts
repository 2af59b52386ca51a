import { deleteCategory } from '#domain/catalog/edit-categories'

export default guardedRoute('products:write', ({ event, db, user }) =>
  deleteCategory(db, user, idParam(event)),
)
