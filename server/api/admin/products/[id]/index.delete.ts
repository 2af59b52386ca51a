import { deleteProduct } from '#domain/catalog/edit-products'

export default guardedRoute('products:write', ({ event, db, user }) => {
  const id = idParam(event)
  return deleteProduct(db, user, id)
})
