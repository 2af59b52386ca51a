import { listRelatedProducts } from '#domain/catalog/related'
import { findActiveProductId } from '#domain/catalog/storefront'
import { notFound } from '#platform/errors'

export default publicRoute(({ event, db }) => {
  const slug = textParam(event, 'slug')
  const id = findActiveProductId(db, slug)
  if (!id) throw notFound('product_not_found')

  return listRelatedProducts(db, id)
})
