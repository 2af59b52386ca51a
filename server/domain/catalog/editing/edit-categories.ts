import { eq, sql } from 'drizzle-orm'
import type * as z from 'zod'
import type { Db } from '#db/client'
import { categories, productCategories } from '#db/schema'
import { conflict, invalid } from '#platform/errors'
import { writeOnce, type SaveTarget } from '#platform/idempotency'
import { listPage, nameContains } from '#platform/lists'
import { writeInBatches, writeWhenFree } from '#platform/locks'
import { countRows, getRow } from '#platform/rows'
import { LIMITS } from '#shared/limits'
import type { categoriesQuery, categoryInput } from '#shared/schemas/products'
import { toSortKey } from '#shared/texts/text'
import type { Actor } from '../../activity/log'
import { deleteAndLog, saveAndLog, type LoggedTable } from '../../activity/logged-tables'
import {
  categoryWithAncestors,
  countFreeCategories,
  describeCategoryPath,
  findChildCategory,
  isWithin,
  subtreeOf,
  uniqueCategorySlug,
  type Category,
} from '../categories'
import { markProductsAsStale, reindexStaleProducts } from '../browsing/reindex'

type CategoryInput = z.output<typeof categoryInput>

const BATCH_SIZE = 1000

const loggedCategories: LoggedTable<typeof categories> = {
  table: categories,
  kind: 'category',
  labelOf: category => category.name,
}

function describeCategory(db: Db, category: Category) {
  const { id, version, name, slug, parentId } = category

  return {
    ...describeCategoryPath(db, id),
    version,
    name,
    slug,
    position: category.position,
    description: category.description,
    imageUrl: category.imageUrl,
    searchTitle: category.searchTitle,
    searchDescription: category.searchDescription,
    parent: parentId ? describeCategoryPath(db, parentId) : null,
    products: countRows(db, productCategories, eq(productCategories.categoryId, id)),
  }
}

export function showCategory(db: Db, id: number) {
  return describeCategory(db, getRow(db, categories, id))
}

export function listCategories(db: Db, query: z.output<typeof categoriesQuery>) {
  return listPage(db, categories, query, {
    where: nameContains(categories.name, categories.sortName, query.q),
    sortBy: {
      name: categories.sortName,
      position: sql`coalesce(${categories.position}, ${Number.MAX_SAFE_INTEGER})`,
    },
    defaultSort: 'name',
    toItem: category => describeCategory(db, category),
  })
}

/** How many levels a category takes up, with those inside it. A new one takes up one. */
function heightOf(db: Db, categoryId?: number) {
  if (!categoryId) return 1
  const height = sql<number>`max(level)`
  return db.select({ height }).from(subtreeOf(categoryId)).get()!.height
}

function assertValidPlace(db: Db, { parentId, name }: CategoryInput, stored?: Category) {
  const id = stored?.id
  const ancestors = categoryWithAncestors(db, parentId)
  if (parentId && ancestors.length === 0) throw invalid('category_not_found', 'parentId')
  if (ancestors.some(ancestor => ancestor.id === id)) throw invalid('category_loop', 'parentId')

  const max = LIMITS.categoryDepth
  const isMoved = parentId !== stored?.parentId
  if (isMoved && parentId && ancestors.length + heightOf(db, id) > max) {
    throw invalid('category_too_deep', 'parentId', { max })
  }

  const sameName = findChildCategory(db, parentId, name)
  if (sameName && sameName.id !== id) throw conflict('category_taken', {}, { field: 'name' })
}

/** Creates the category when there is no id. */
export async function saveCategory(
  db: Db,
  actor: Actor,
  input: CategoryInput,
  { id, key }: SaveTarget = {},
): Promise<{ id: number }> {
  const saved = writeOnce(db, key, () => {
    const stored = id ? getRow(db, categories, id) : undefined
    assertValidPlace(db, input, stored)
    if (!stored && countFreeCategories(db) <= 0)
      throw conflict('categories_full', { max: LIMITS.categories })

    const isAsStored = input.name === stored?.name && input.parentId === stored.parentId
    if (stored && !isAsStored) markProductsAsStale(db, isWithin(stored.id))

    // A category keeps its slug when it is renamed, so that links to it stay right.
    const slug = stored?.slug ?? uniqueCategorySlug(db, input.name)
    const sortName = toSortKey(input.name)
    return saveAndLog(db, actor, loggedCategories, { ...input, slug, sortName, demo: false }, id)
  })

  await reindexStaleProducts(db)
  return saved
}

/** Moves some of a category's products to its parent, if it has one. Tells whether there were any. */
function moveProductsUp(db: Db, categoryId: number) {
  const { parentId } = getRow(db, categories, categoryId)
  const isInBatch = sql`rowid in (
    select rowid from ${productCategories} where category_id = ${categoryId} limit ${BATCH_SIZE}
  )`
  markProductsAsStale(db, isInBatch)

  const removed = db.delete(productCategories).where(isInBatch).returning().all()
  if (parentId && removed.length > 0) {
    const rows = removed.map(({ productId }) => ({ productId, categoryId: parentId }))
    db.insert(productCategories).values(rows).onConflictDoNothing().run()
  }
  return removed.length > 0
}

/** Its products, and the categories inside it, move up a level. */
export async function deleteCategory(db: Db, actor: Actor, id: number): Promise<{ id: number }> {
  await writeInBatches(db, () => moveProductsUp(db, id))

  await writeWhenFree(db, () => {
    const { parentId } = getRow(db, categories, id)
    markProductsAsStale(db, isWithin(id))
    db.update(categories).set({ parentId }).where(eq(categories.parentId, id)).run()
    deleteAndLog(db, actor, loggedCategories, id)
  })

  await reindexStaleProducts(db)
  return { id }
}
