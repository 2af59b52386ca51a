import { duplicateProduct } from '#domain/catalog/edit-products'

export default guardedRoute('products:write', ({ event, db, user }) =>
  duplicateProduct(db, user, idParam(event), name =>
    textsFor(event)('importing.copyName', { name }),
  ),
)
