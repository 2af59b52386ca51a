import { showCategory } from '#domain/catalog/edit-categories'

export default guardedRoute('products:read', ({ event, db }) => {
  const id = idParam(event)
  return showCategory(db, id)
})
