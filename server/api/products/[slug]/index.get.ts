import { listRelatedProducts } from '#domain/catalog/related'
import { showProduct } from '#domain/content/product-page'
import { productQuery } from '#shared/schemas/catalog'

export default publicRoute(({ event, db }) => {
  const slug = textParam(event, 'slug')
  const { include } = parseQuery(event, productQuery)

  const product = showProduct(db, slug)
  const related = include === 'related' ? listRelatedProducts(db, product) : undefined
  return { ...product, related }
})
