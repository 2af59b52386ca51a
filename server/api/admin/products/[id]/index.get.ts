import { showProductForEditing } from '#domain/catalog/admin-products'

export default guardedRoute('products:read', ({ event, db }) => {
  const id = idParam(event)
  return showProductForEditing(db, id)
})
