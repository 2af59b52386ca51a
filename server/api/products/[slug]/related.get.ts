import { listRelatedProducts } from '#domain/catalog/storefront'

export default publicRoute(({ event, db }) => {
  const slug = textParam(event, 'slug')
  return listRelatedProducts(db, slug)
})
