import * as z from 'zod'
import { listRelatedProducts } from '#domain/catalog/browsing/related'
import { showProduct } from '#domain/content/product-page'
import { productQuery } from '#shared/schemas/catalog'

export default defineRoute({
  access: 'public',
  summary: 'Read a product on sale',
  params: z.object({ slug: z.string() }),
  query: productQuery,
  handler({ db, params, query }) {
    const product = showProduct(db, params.slug)
    const related = query.include === 'related' ? listRelatedProducts(db, product) : undefined
    return { ...product, related }
  },
})
