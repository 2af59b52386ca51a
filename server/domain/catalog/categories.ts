import { and, desc, eq, gt, inArray, isNull, placeholder, sql, type SQL } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { categories, listingCounts, productCategories } from '#db/schema'
import { invalid } from '#platform/errors'
import { countRows } from '#platform/rows'
import { LIMITS } from '#shared/limits'
import { slugify, toSortKey } from '#shared/texts/text'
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

/** The merchant's order. */
const CATEGORY_ORDER = [sql`${categories.position} nulls last`, categories.sortName, categories.id]

const isOfCategory = eq(listingCounts.categoryId, categories.id)
const isNotEmpty = gt(listingCounts.total, 0)

const selectNonEmpty = prepared(db =>
  db
    .select({
      id: categories.id,
      slug: categories.slug,
      name: categories.name,
      parentId: categories.parentId,
    })
    .from(categories)
    .innerJoin(listingCounts, isOfCategory)
    .where(isNotEmpty)
    .orderBy(...CATEGORY_ORDER),
)

/** The largest, after those to which the merchant has given a place. */
const selectMain = prepared(db =>
  db
    .select({ id: categories.id, slug: categories.slug, name: categories.name })
    .from(categories)
    .innerJoin(listingCounts, isOfCategory)
    .where(and(isNull(categories.parentId), isNotEmpty))
    .orderBy(sql`${categories.position} nulls last`, desc(listingCounts.total), categories.sortName)
    .limit(placeholder('limit')),
)

const selectAbove = prepared(db => {
  const categoryIds = sql`
    with recursive above(id) as (
      select ${productCategories.categoryId} from ${productCategories}
      where ${productCategories.productId} = ${placeholder('productId')}
      union select parent_id from categories join above using (id)
    )
    select id from above`

  return db
    .select({ id: categories.id, name: categories.name })
    .from(categories)
    .where(sql`${categories.id} in (${categoryIds})`)
})

/** The categories in which a shopper would find something. */
export function listPublicCategories(db: Db) {
  return selectNonEmpty(db).all()
}

/** The top-level categories that stand for the shop, in its menu and on its home page. */
export function listMainCategories(db: Db, limit: number) {
  return selectMain(db).all({ limit })
}

/** A product's categories, and their ancestors. */
export function categoriesAbove(db: Db, productId: number): Pick<Category, 'id' | 'name'>[] {
  return selectAbove(db).all({ productId })
}

export function findCategoryById(db: Db, id: number): Category | undefined {
  return selectById(db).get({ id })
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
    const category = findCategoryById(db, nextId)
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

/** A refusal is shown beside `field`. */
export function assertCategoriesExist(db: Db, distinctIds: number[], field: string): void {
  const existing = countRows(db, categories, inArray(categories.id, distinctIds))
  if (existing < distinctIds.length) throw invalid('category_not_found', field)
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
      const sortName = toSortKey(name)
      category = db
        .insert(categories)
        .values({ name, sortName, parentId, demo, slug })
        .returning()
        .get()
    }
    parentId = category.id
  }

  return parentId!
}

/** SQL for some categories and all those inside them, with each one's `id` and its `level` from 1. */
export function subtreeOf(...categoryIds: number[]): SQL {
  return sql`(
    with recursive below(id, level) as (
      select value, 1 from json_each(${JSON.stringify(categoryIds)})
      union all
      select categories.id, level + 1 from categories join below on parent_id = below.id
    )
    select id, level from below
  )`
}

/** Whether a row of `productCategories` is of one of these categories, or of one inside them. */
export function isWithin(...categoryIds: number[]): SQL {
  return sql`${productCategories.categoryId} in (select id from ${subtreeOf(...categoryIds)})`
}
