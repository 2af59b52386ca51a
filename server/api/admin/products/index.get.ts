import { listProducts } from '#domain/catalog/editing/admin-products'
import { productsQuery } from '#shared/schemas/products'

export default defineRoute({
  access: 'products:read',
  query: productsQuery,
  handler: ({ db, query }) => listProducts(db, query),
})
