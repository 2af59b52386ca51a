import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { oldSlugs, products } from '#db/schema'

/** The slug, numbered if it is taken. */
export function freeSlug(wanted: string, isTaken: (slug: string) => boolean) {
  const stem = wanted || 'item'
  let slug = stem
  for (let number = 2; isTaken(slug); number++) slug = `${stem}-${number}`
  return slug
}

const bySlug = prepared(db =>
  db
    .select({ id: products.id })
    .from(products)
    .where(eq(products.slug, placeholder('slug'))),
)
const byOldSlug = prepared(db =>
  db
    .select({ id: oldSlugs.productId })
    .from(oldSlugs)
    .where(eq(oldSlugs.slug, placeholder('slug'))),
)

export const slugOwner = (db: Db, slug: string) => bySlug(db).get({ slug })?.id

/** The product that has this slug or once had it. */
export const productIdAt = (db: Db, slug: string) =>
  slugOwner(db, slug) ?? byOldSlug(db).get({ slug })?.id

export function keepOldSlug(db: Db, productId: number, slug: string) {
  db.insert(oldSlugs)
    .values({ slug, productId })
    .onConflictDoUpdate({ target: oldSlugs.slug, set: { productId } })
    .run()
}
