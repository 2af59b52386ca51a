import { and, desc, eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { products } from '#db/schema'
import { listProductCards } from './cards'
import { findCategoryById } from '../categories'
import { newestProductIds, WHOLE_CATALOG } from './listings'

// The products and categories that a home page picks from the catalogue.

/** A category without a picture of its own takes that of one of its newest products. */
const COVER_CANDIDATES = 4

const selectFeatured = prepared(db =>
  db
    .select({ id: products.id })
    .from(products)
    .where(and(eq(products.featured, true), eq(products.status, 'active')))
    .orderBy(desc(products.id))
    .limit(placeholder('limit')),
)

export function hasFeaturedProducts(db: Db): boolean {
  return selectFeatured(db).get({ limit: 1 }) !== undefined
}

/** A shop that features nothing shows its newest products. */
export function featuredProductIds(db: Db, limit: number): number[] {
  const featured = selectFeatured(db).all({ limit })
  if (featured.length === 0) return newestProductIds(db, WHOLE_CATALOG, limit)

  return featured.map(product => product.id)
}

/** A tile for each of the categories in which a shopper would find something. */
export function listCategoryTiles(db: Db, categoryIds: number[]) {
  return categoryIds.flatMap(id => {
    const category = findCategoryById(db, id)
    const newest = listProductCards(db, newestProductIds(db, id, COVER_CANDIDATES))
    if (!category || newest.length === 0) return []

    const cover = newest.findLast(card => card.imageUrl)
    const imageUrl = category.imageUrl ?? cover?.imageUrl ?? null
    return { slug: category.slug, name: category.name, imageUrl }
  })
}
