import { listCategories } from '#domain/catalog/edit-categories'
import { categoriesQuery } from '#shared/schemas/products'

export default guardedRoute('products:read', ({ event, db }) => {
  const query = parseQuery(event, categoriesQuery)
  return listCategories(db, query)
})
