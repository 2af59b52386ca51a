import { listProducts } from '#domain/catalog/admin-products'
import { productsQuery } from '#shared/schemas/products'

export default guardedRoute('products:read', ({ event, db }) => {
  const query = parseQuery(event, productsQuery)
  return listProducts(db, query)
})
