import { duplicateProduct } from '#domain/catalog/edit-products'

export default guardedRoute('products:write', ({ event, db, user }) => {
  const id = idParam(event)
  return duplicateProduct(db, user, id, translatorFor(event))
})
