import { listCategories } from '#domain/catalog/shelves'
import { categoriesQuery } from '#shared/schemas/products'

export default guardedRoute('products:read', ({ event, db }) =>
  listCategories(db, parseQuery(event, categoriesQuery)),
)
