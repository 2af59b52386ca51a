import { deleteProduct } from '#domain/catalog/edit'

export default guardedRoute('products:write', ({ event, db, user }) =>
  deleteProduct(db, user, idParam(event)),
)
