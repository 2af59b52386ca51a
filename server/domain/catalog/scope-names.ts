import { inArray } from 'drizzle-orm'
import type { Db } from '#db/client'
import { products } from '#db/schema'
import type { Scope } from '#shared/catalog/scope'
import { describeCategoryPath } from './categories'

/** The names behind some ids, for a form to show. What has been deleted has none. */
export function describeScope(db: Db, { categoryIds, productIds }: Scope) {
  const categories = categoryIds.map(id => ({ id, name: describeCategoryPath(db, id).path }))
  const named = db
    .select({ id: products.id, name: products.name })
    .from(products)
    .where(inArray(products.id, productIds))
    .all()

  return { categories, products: named }
}
