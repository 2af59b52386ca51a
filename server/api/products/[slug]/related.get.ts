import * as z from 'zod'
import { listRelatedProducts } from '#domain/catalog/browsing/related'
import { findActiveProductId, findMainCategory } from '#domain/catalog/browsing/storefront'
import { notFound } from '#platform/errors'

export default defineRoute({
  access: 'public',
  summary: 'List up to four related products',
  params: z.object({ slug: z.string() }),
  handler({ db, params }) {
    const id = findActiveProductId(db, params.slug)
    if (!id) throw notFound('product_not_found')

    const category = findMainCategory(db, id)
    return listRelatedProducts(db, { id, category })
  },
})
