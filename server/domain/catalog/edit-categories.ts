import { eq, sql } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { categories, productCategories } from '#db/schema'
import { conflict, invalid } from '#platform/errors'
import { contains, listPage } from '#platform/lists'
import { countRows, getRow } from '#platform/rows'
import type { categoriesQuery, categoryInput } from '#shared/schemas/products'
import type { Actor } from '../activity/log'
import { deleteAndLog, saveAndLog, type LoggedTable } from '../activity/logged-tables'
import {
  categoryWithAncestors,
  describeCategoryPath,
  findChildCategory,
  uniqueCategorySlug,
  type Category,
} from './categories'
import { indexProduct, unindexProduct } from './listings'

type CategoryInput = z.output<typeof categoryInput>

const loggedCategories: LoggedTable<typeof categories> = {
  table: categories,
  kind: 'category',
  labelOf: category => category.name,
}

function describeCategory(db: Db, { id, version, name, slug, parentId }: Category) {
  return {
    ...describeCategoryPath(db, id),
    version,
    name,
    slug,
    parent: parentId ? describeCategoryPath(db, parentId) : null,
    products: countRows(db, productCategories, eq(productCategories.categoryId, id)),
  }
}

export function listCategories(db: Db, query: z.output<typeof categoriesQuery>) {
  return listPage(db, categories, query, {
    where: contains([categories.name], query.q),
    sortBy: { name: sql`${categories.name} collate nocase` },
    defaultSort: 'name',
    toItem: category => describeCategory(db, category),
  })
}

/** The products in a category and in all those inside it. */
function productIdsWithin(db: Db, categoryId: number) {
  const categoryAndDescendants = sql`
    with recursive below(id) as (
      select ${categoryId}
      union select categories.id from categories join below on parent_id = below.id
    )
    select id from below`

  const rows = db
    .selectDistinct({ id: productCategories.productId })
    .from(productCategories)
    .where(sql`${productCategories.categoryId} in (${categoryAndDescendants})`)
    .all()
  return rows.map(row => row.id)
}

function reindexProducts(db: Db, productIds: number[]) {
  for (const id of productIds) {
    unindexProduct(db, id)
    indexProduct(db, id)
  }
}

function assertValidPlace(db: Db, { parentId, name }: CategoryInput, id?: number) {
  const ancestors = categoryWithAncestors(db, parentId)
  if (parentId && ancestors.length === 0) throw invalid('category_not_found', 'parentId')
  if (ancestors.some(ancestor => ancestor.id === id)) throw invalid('category_loop', 'parentId')

  const sameName = findChildCategory(db, parentId, name)
  if (sameName && sameName.id !== id) throw conflict('category_taken', {}, { field: 'name' })
}

/** Creates the category when there is no id. */
export function saveCategory(
  db: Db,
  actor: Actor,
  input: CategoryInput,
  id?: number,
): { id: number } {
  return write(db, () => {
    assertValidPlace(db, input, id)

    // A category keeps its slug when it is renamed, so that links to it stay right.
    const slug = id ? getRow(db, categories, id).slug : uniqueCategorySlug(db, input.name)
    const productIds = id ? productIdsWithin(db, id) : []

    const saved = saveAndLog(db, actor, loggedCategories, { ...input, slug, demo: false }, id)
    reindexProducts(db, productIds)
    return saved
  })
}

/** Its products stay in the shop, and the categories inside it move up a level. */
export function deleteCategory(db: Db, actor: Actor, id: number): { id: number } {
  return write(db, () => {
    const { parentId } = getRow(db, categories, id)
    const productIds = productIdsWithin(db, id)

    db.update(categories).set({ parentId }).where(eq(categories.parentId, id)).run()
    deleteAndLog(db, actor, loggedCategories, id)
    reindexProducts(db, productIds)
    return { id }
  })
}
