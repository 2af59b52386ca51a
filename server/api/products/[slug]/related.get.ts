import { listRelatedProducts } from '#domain/catalog/related'
import { findActiveProductId, findMainCategory } from '#domain/catalog/storefront'
import { notFound } from '#platform/errors'

export default publicRoute(({ event, db }) => {
  const slug = textParam(event, 'slug')
  const id = findActiveProductId(db, slug)
  if (!id) throw notFound('product_not_found')

  const category = findMainCategory(db, id)
  return listRelatedProducts(db, { id, category })
})
