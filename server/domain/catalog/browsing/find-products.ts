import type { Db } from '#db/client'
import { notFound } from '#platform/errors'
import { createPacer } from '#platform/time'
import type { CatalogQuery } from '#shared/schemas/catalog'
import { fold } from '#shared/texts/text'
import { findCategoryBySlug, type Category } from '../categories'
import { currentIndex } from '../memory-index/current'
import { rowsOfCategory, rowsOfProducts, type CatalogIndex } from '../memory-index/rows'
import { findIds } from '../search/find-ids'
import { findLooseReading } from '../search/loose-search'
import { toSearchExpression } from '../search/terms'
import { WHOLE_CATALOG } from './listings'

interface Search {
  /** For FTS5. */
  expression: string
  /** What was looked for, if the exact words found nothing and these did. */
  searchedFor: string | null
  /** Its words find nothing in the whole shop, however they are read. */
  isMissed: boolean
}

/** The products of a query's category and search, before any filter. */
export interface Found {
  index: CatalogIndex
  categoryId: number
  /** Newest first, if there is a search. */
  rows: Int32Array
  search?: Search
}

export function categoryOf(db: Db, { category: slug }: CatalogQuery): Category | undefined {
  if (!slug) return undefined

  const category = findCategoryBySlug(db, slug)
  if (!category) throw notFound('category_not_found')
  return category
}

export function withinCategory(
  index: CatalogIndex,
  categoryId: number,
  rows: Int32Array,
): Int32Array {
  if (categoryId === WHOLE_CATALOG) return rows

  const ofCategory = new Set(rowsOfCategory(index, categoryId))
  return rows.filter(row => ofCategory.has(row))
}

/** A word that the shop knows is never corrected, even if the query's category has nothing for it. */
async function searchShop(db: Db, index: CatalogIndex, typed: string) {
  const pause = createPacer()
  const expression = toSearchExpression(typed)
  const rows = rowsOfProducts(index, findIds(db, expression))
  await pause()
  if (rows.length > 0) return { rows, search: { expression, searchedFor: null, isMissed: false } }

  const reading = await findLooseReading(db, typed)
  if (!reading) return { rows, search: { expression, searchedFor: null, isMissed: true } }

  const looseRows = rowsOfProducts(index, findIds(db, reading.expression))
  await pause()
  const search = { expression: reading.expression, searchedFor: reading.label, isMissed: false }
  return { rows: looseRows, search }
}

export async function findProducts(db: Db, query: CatalogQuery): Promise<Found> {
  const categoryId = categoryOf(db, query)?.id ?? WHOLE_CATALOG
  const index = await currentIndex(db)

  if (toSearchExpression(query.q) !== '') {
    const { rows, search } = await searchShop(db, index, query.q)
    return { index, categoryId, search, rows: withinCategory(index, categoryId, rows) }
  }

  const rows = rowsOfCategory(index, categoryId)
  if (query.q === '') return { index, categoryId, rows }

  // A search that holds no word, as in "%", is looked for in the names as it is.
  const symbols = fold(query.q)
  const named = rows.filter(row => index.products.sortName[row]!.includes(symbols))
  return { index, categoryId, rows: named }
}
