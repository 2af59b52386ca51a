import { count, eq, sql } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { categories, productCategories } from '#db/schema'
import type { categoriesQuery, categoryInput } from '#shared/schemas/products'
import type { Actor } from '../activity/log'
import { conflict, invalid } from '#platform/errors'
import { contains, listPage } from '#platform/lists'
import { records } from '../activity/logged-tables'
import { childNamed, freeCategorySlug } from './categories'
import { list, unlist } from './listings'

// Categories as staff edit them.

const store = records(categories, 'category', category => category.name)

/** A category and those around it, outermost first. */
export function lineage(db: Db, id: number | null): (typeof categories.$inferSelect)[] {
  const category =
    id === null ? undefined : db.select().from(categories).where(eq(categories.id, id)).get()
  return category ? [...lineage(db, category.parentId), category] : []
}

export const describeCategory = (db: Db, id: number) => ({
  id,
  path: lineage(db, id)
    .map(category => category.name)
    .join(' › '),
})

export function listCategories(db: Db, query: z.output<typeof categoriesQuery>) {
  return listPage(
    db,
    categories,
    { ...query, sort: query.sort ?? 'name' },
    {
      where: contains([categories.name], query.q),
      sortBy: { name: sql`${categories.name} collate nocase` },
      item: ({ id, version, name, slug, parentId }) => ({
        ...describeCategory(db, id),
        ...{ version, name, slug },
        parent: parentId ? describeCategory(db, parentId) : null,
        products: db
          .select({ total: count() })
          .from(productCategories)
          .where(eq(productCategories.categoryId, id))
          .get()!.total,
      }),
    },
  )
}

/** Runs a change to a category, and lists the products in and below it afresh. */
function relisting<Result>(db: Db, id: number, change: () => Result) {
  const affected = db
    .selectDistinct({ id: productCategories.productId })
    .from(productCategories)
    .where(
      sql`${productCategories.categoryId} in (
    with recursive below(id) as (select ${id} union select categories.id from categories join below on parent_id = below.id) select id from below)`,
    )
    .all()
  const result = change()
  for (const product of affected) {
    unlist(db, product.id)
    list(db, product.id)
  }
  return result
}

/** A category keeps its slug when it is renamed, so that links to it stay right. */
export function saveCategory(
  db: Db,
  actor: Actor,
  input: z.output<typeof categoryInput>,
  id?: number,
) {
  return write(db, () => {
    const parents = lineage(db, input.parentId)
    if (input.parentId && !parents.length) throw invalid('category_not_found', 'parentId')
    if (parents.some(parent => parent.id === id)) throw invalid('category_loop', 'parentId')
    if ((childNamed(db).get(input)?.id ?? id) !== id)
      throw conflict('category_taken', {}, { field: 'name' })
    const slug = id ? store.get(db, id).slug : freeCategorySlug(db, input.name)
    return relisting(db, id ?? 0, () => store.save(db, actor, { ...input, slug, demo: false }, id))
  })
}

/** Its products stay in the shop, and the categories inside it move up a level. */
export function deleteCategory(db: Db, actor: Actor, id: number) {
  return write(db, () =>
    relisting(db, id, () => {
      db.update(categories)
        .set({ parentId: store.get(db, id).parentId })
        .where(eq(categories.parentId, id))
        .run()
      return store.remove(db, actor, id)
    }),
  )
}
