import { and, eq, exists, placeholder, sql, type SQL } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { categories, listings, productCategories } from '#db/schema'
import { countRows } from '#platform/rows'
import { LIMITS } from '#shared/limits'
import { slugify } from '#shared/text'
import { uniqueSlug } from './slugs'

export type Category = typeof categories.$inferSelect

const selectById = prepared(db =>
  db
    .select()
    .from(categories)
    .where(eq(categories.id, placeholder('id'))),
)

const selectBySlug = prepared(db =>
  db
    .select()
    .from(categories)
    .where(eq(categories.slug, placeholder('slug'))),
)

const selectChild = prepared(db => {
  // `is` also matches null, the parent of a top-level category.
  const hasParent = sql`${categories.parentId} is ${placeholder('parentId')}`
  const hasName = eq(categories.name, placeholder('name'))
  return db.select().from(categories).where(and(hasParent, hasName))
})

const selectNonEmpty = prepared(db => {
  const itsListings = db
    .select({ one: sql`1` })
    .from(listings)
    .where(eq(listings.categoryId, categories.id))

  return db
    .select({
      id: categories.id,
      slug: categories.slug,
      name: categories.name,
      parentId: categories.parentId,
    })
    .from(categories)
    .where(exists(itsListings))
    .orderBy(sql`${categories.name} collate nocase`, categories.id)
})

/** The categories in which a shopper would find something. */
export function listPublicCategories(db: Db) {
  return selectNonEmpty(db).all()
}

export function findCategoryBySlug(db: Db, slug: string): Category | undefined {
  return selectBySlug(db).get({ slug })
}

export function findChildCategory(
  db: Db,
  parentId: number | null,
  name: string,
): Category | undefined {
  return selectChild(db).get({ parentId, name })
}

/** A category and its ancestors, outermost first. */
export function categoryWithAncestors(db: Db, id: number | null): Category[] {
  const chain: Category[] = []
  let nextId = id
  while (nextId !== null) {
    const category = selectById(db).get({ id: nextId })
    if (!category) break
    chain.push(category)
    nextId = category.parentId
  }
  return chain.reverse()
}

/** A category as staff pick it, with a path such as "Kitchen › Pans". */
export function describeCategoryPath(db: Db, id: number) {
  const names = categoryWithAncestors(db, id).map(category => category.name)
  return { id, path: names.join(' › ') }
}

/** How many more the shop may have. Every page carries them all, for its menus. */
export function countFreeCategories(db: Db): number {
  return LIMITS.categories - countRows(db, categories)
}

export function uniqueCategorySlug(db: Db, name: string): string {
  const isTaken = (slug: string) => findCategoryBySlug(db, slug) !== undefined
  return uniqueSlug(slugify(name), isTaken)
}

/** The id of the category at a path of names, outermost first. */
export function findCategory(db: Db, path: string[]): number | undefined {
  let category: Category | undefined

  for (const name of path) {
    category = findChildCategory(db, category?.id ?? null, name)
    if (!category) return undefined
  }

  return category?.id
}

/** Like `findCategory`, but creates what is missing. */
export function ensureCategory(db: Db, path: string[], { demo = false } = {}): number {
  let parentId: number | null = null

  for (const name of path) {
    let category = findChildCategory(db, parentId, name)
    if (!category) {
      const slug = uniqueCategorySlug(db, name)
      category = db.insert(categories).values({ name, parentId, demo, slug }).returning().get()
    }
    parentId = category.id
  }

  return parentId!
}

/** SQL for a category and all those inside it, with each one's `id` and its `level` from 1. */
export function subtreeOf(categoryId: number): SQL {
  return sql`(
    with recursive below(id, level) as (
      select ${categoryId}, 1
      union all
      select categories.id, level + 1 from categories join below on parent_id = below.id
    )
    select id, level from below
  )`
}

/** Whether a row of `productCategories` is of this category, or of one inside it. */
export function isWithin(categoryId: number): SQL {
  return sql`${productCategories.categoryId} in (select id from ${subtreeOf(categoryId)})`
}
