import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { oldSlugs, products } from '#db/schema'

const selectBySlug = prepared(db =>
  db
    .select({ id: products.id })
    .from(products)
    .where(eq(products.slug, placeholder('slug'))),
)

const selectByOldSlug = prepared(db =>
  db
    .select({ id: oldSlugs.productId })
    .from(oldSlugs)
    .where(eq(oldSlugs.slug, placeholder('slug'))),
)

/** The wanted slug, numbered if it is taken: "mug", "mug-2", "mug-3". */
export function uniqueSlug(wanted: string, isTaken: (slug: string) => boolean): string {
  const base = wanted || 'item'
  if (!isTaken(base)) return base

  // Thousands of products may have one name, so the next number is found by a binary search.
  let taken = 1
  let free = 2
  while (isTaken(`${base}-${free}`)) {
    taken = free
    free *= 2
  }
  while (free - taken > 1) {
    const middle = Math.floor((taken + free) / 2)
    if (isTaken(`${base}-${middle}`)) taken = middle
    else free = middle
  }
  return `${base}-${free}`
}

/** Whether a product other than the given one has this slug now. */
export function isSlugTaken(db: Db, slug: string, exceptProductId?: number): boolean {
  const product = selectBySlug(db).get({ slug })
  return product !== undefined && product.id !== exceptProductId
}

/** The product that has this slug or once had it. */
export function findProductIdBySlug(db: Db, slug: string): number | undefined {
  const product = selectBySlug(db).get({ slug }) ?? selectByOldSlug(db).get({ slug })
  return product?.id
}

/** Lets links with a product's former slug redirect to it. */
export function keepOldSlug(db: Db, productId: number, slug: string): void {
  db.insert(oldSlugs)
    .values({ slug, productId })
    .onConflictDoUpdate({ target: oldSlugs.slug, set: { productId } })
    .run()
}
