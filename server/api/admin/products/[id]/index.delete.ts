import { deleteProduct } from '#domain/catalog/edit-products'

export default guardedRoute('products:write', ({ event, db, user }) =>
  deleteProduct(db, user, idParam(event)),
)
