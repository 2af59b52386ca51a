import { listProducts } from '#domain/catalog/editing/admin-products'
import { productsQuery } from '#shared/schemas/products'

export default defineRoute({
  access: 'products:read',
  summary: 'List all products',
  description: 'To follow changes, use `updatedSince`, and next time the answer’s `asOf`.',
  query: productsQuery,
  handler: ({ db, query }) => listProducts(db, query),
})
