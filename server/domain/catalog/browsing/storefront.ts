import { and, eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { categories, productCategories, products } from '#db/schema'
import { categoryWithAncestors, type Category } from '../categories'
import { findProduct, type Product } from '../queries'
import { findProductIdBySlug } from '../slugs'

/** A product's main category is the first that it was put in. */
const selectMainCategory = prepared(db =>
  db
    .select({ id: categories.id, slug: categories.slug, name: categories.name })
    .from(productCategories)
    .innerJoin(categories, eq(categories.id, productCategories.categoryId))
    .where(eq(productCategories.productId, placeholder('productId')))
    .orderBy(sql`${productCategories}.rowid`),
)

export function findMainCategory(
  db: Db,
  productId: number,
): Pick<Category, 'id' | 'slug' | 'name'> | undefined {
  return selectMainCategory(db).get({ productId })
}

/** A product's main category and that one's ancestors, outermost first. */
export function categoryTrailOf(db: Db, productId: number): Category[] {
  const category = findMainCategory(db, productId)
  return categoryWithAncestors(db, category?.id ?? null)
}

export function findActiveProduct(db: Db, slug: string): Product | undefined {
  const id = findProductIdBySlug(db, slug)
  const product = id ? findProduct(db, id) : undefined
  return product?.status === 'active' ? product : undefined
}

const selectActiveId = prepared(db =>
  db
    .select({ id: products.id })
    .from(products)
    .where(and(eq(products.slug, placeholder('slug')), eq(products.status, 'active'))),
)

/** With its current slug, which is the usual case, the product itself is not read. */
export function findActiveProductId(db: Db, slug: string): number | undefined {
  const found = selectActiveId(db).get({ slug }) ?? findActiveProduct(db, slug)
  return found?.id
}
