import { deleteCategory } from '#domain/catalog/edit-categories'

export default guardedRoute('products:write', ({ event, db, user }) => {
  const id = idParam(event)
  return deleteCategory(db, user, id)
})
