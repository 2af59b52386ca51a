import { listProducts } from '#domain/catalog/admin-products'
import { productsQuery } from '#shared/schemas/products'

export default guardedRoute('products:read', ({ event, db }) =>
  listProducts(db, parseQuery(event, productsQuery)),
)
