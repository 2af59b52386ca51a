import { and, eq, exists, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { categories, listings } from '#db/schema'
import { slugify } from '#shared/text'
import { freeSlug } from './slugs'

export const categoryBySlug = prepared(db =>
  db
    .select()
    .from(categories)
    .where(eq(categories.slug, placeholder('slug'))),
)

const stocked = prepared(db =>
  db
    .select({
      id: categories.id,
      slug: categories.slug,
      name: categories.name,
      parentId: categories.parentId,
    })
    .from(categories)
    .where(
      exists(
        db
          .select({ one: sql`1` })
          .from(listings)
          .where(eq(listings.categoryId, categories.id)),
      ),
    )
    .orderBy(sql`${categories.name} collate nocase`, categories.id),
)

/** The categories in which a shopper would find something. */
export const publicCategories = (db: Db) => stocked(db).all()

export const childNamed = prepared(db =>
  db
    .select()
    .from(categories)
    .where(
      and(
        sql`${categories.parentId} is ${placeholder('parentId')}`,
        eq(categories.name, placeholder('name')),
      ),
    ),
)

/** The category at a path of names, outermost first. */
export function findCategory(db: Db, path: string[]) {
  return path.reduce<number | null | undefined>(
    (parentId, name) =>
      parentId === undefined ? undefined : childNamed(db).get({ parentId, name })?.id,
    null,
  )
}

export const freeCategorySlug = (db: Db, name: string) =>
  freeSlug(slugify(name), slug => Boolean(categoryBySlug(db).get({ slug })))

/** Like `findCategory`, but creates what is missing. */
export function ensureCategory(db: Db, path: string[], demo = false) {
  return path.reduce<number | null>(
    (parentId, name) =>
      childNamed(db).get({ parentId, name })?.id ??
      db
        .insert(categories)
        .values({ name, parentId, demo, slug: freeCategorySlug(db, name) })
        .returning()
        .get().id,
    null,
  )!
}
