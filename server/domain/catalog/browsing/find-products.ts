import type { Db } from '#db/client'
import { notFound } from '#platform/errors'
import { createPacer } from '#platform/time'
import type { CatalogQuery } from '#shared/schemas/catalog'
import { fold } from '#shared/texts/text'
import { findCategoryBySlug, type Category } from '../categories'
import { currentIndex } from '../memory-index/current'
import { isListed, rowsOfProducts, type CatalogIndex } from '../memory-index/rows'
import { select, type Selection } from '../memory-index/selection'
import { beginsLongerToken, findIds } from '../search/find-ids'
import { findLooseReading } from '../search/loose-search'
import { toSearchExpression } from '../search/terms'
import { WHOLE_CATALOG } from './listings'

interface Search {
  productIds: number[]
  /** For FTS5, if the search holds a word. */
  expression?: string
  /** What was looked for, if the exact words found nothing and these did. */
  searchedFor?: string
  /** Its words find nothing in the whole shop, however they are read. */
  isMissed?: boolean
}

/** What a query finds. Both its page and its filters are made from this. */
export interface Found {
  query: CatalogQuery
  category?: Category
  search?: Search
  selection: Selection
}

function categoryOf(db: Db, { category: slug }: CatalogQuery) {
  if (!slug) return undefined

  const category = findCategoryBySlug(db, slug)
  if (!category) throw notFound('category_not_found')
  return category
}

/** A search that holds no word, as in "%", is looked for in the names as it is. */
function searchForSymbols({ productsById }: CatalogIndex, typed: string): Search {
  const symbols = fold(typed)
  const productIds = productsById.flatMap((product, id) =>
    product.sortName.includes(symbols) ? id : [],
  )
  return { productIds }
}

/** A word that the shop knows is never corrected, even if the query's category has nothing for it. */
async function searchShop(db: Db, index: CatalogIndex, typed: string): Promise<Search> {
  const expression = toSearchExpression(typed, token => beginsLongerToken(db, token))
  if (expression === '') return searchForSymbols(index, typed)

  const pause = createPacer()
  const productIds = findIds(db, expression)
  await pause()
  if (productIds.some(id => isListed(index, id))) return { productIds, expression }

  const reading = await findLooseReading(db, typed)
  if (!reading) return { productIds: [], isMissed: true }

  const looseIds = findIds(db, reading.expression)
  await pause()
  return { productIds: looseIds, expression: reading.expression, searchedFor: reading.label }
}

export async function findProducts(db: Db, query: CatalogQuery): Promise<Found> {
  const category = categoryOf(db, query)
  const index = await currentIndex(db)
  const search = query.q ? await searchShop(db, index, query.q) : undefined

  const categoryId = category?.id ?? WHOLE_CATALOG
  const found = search && rowsOfProducts(index, search.productIds)
  return { query, category, search, selection: select(index, query, { categoryId, found }) }
}
