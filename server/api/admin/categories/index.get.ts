import { listCategories } from '#domain/catalog/editing/edit-categories'
import { categoriesQuery } from '#shared/schemas/products'

export default defineRoute({
  access: 'products:read',
  summary: 'List all categories',
  query: categoriesQuery,
  handler: ({ db, query }) => listCategories(db, query),
})
