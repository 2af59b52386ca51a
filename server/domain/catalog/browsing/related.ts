import type { Db } from '#db/client'
import { listProductCards } from './cards'
import { newestProductIds, WHOLE_CATALOG } from './listings'

const RELATED_PRODUCTS = 4

interface ShownProduct {
  id: number
  /** Its main category. */
  category?: { id: number } | null
}

/** The newest of the product's main category, filled up from the whole catalogue. */
export function listRelatedProducts(db: Db, product: ShownProduct) {
  function newestOthersIn(categoryId: number) {
    // One more than is needed, since the product itself may be among them.
    const newest = newestProductIds(db, categoryId, RELATED_PRODUCTS + 1)
    return newest.filter(id => id !== product.id)
  }

  const fromCategory = product.category ? newestOthersIn(product.category.id) : []
  const fromCatalog = fromCategory.length < RELATED_PRODUCTS ? newestOthersIn(WHOLE_CATALOG) : []
  const distinctIds = [...new Set([...fromCategory, ...fromCatalog])]

  return listProductCards(db, distinctIds.slice(0, RELATED_PRODUCTS))
}
