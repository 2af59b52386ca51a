import type { Db } from '#db/client'
import { offsetOf, type ListPage } from '#platform/lists'
import type { CatalogQuery } from '#shared/schemas/catalog'
import { toConditions } from '../memory-index/conditions'
import { findMatches } from '../memory-index/matches'
import { sortedPage } from '../memory-index/sort'
import { countMissedSearch } from '../search/missed-searches'
import { pageByBestMatch } from './best-match'
import type { ProductCard } from './cards'
import { findProducts } from './find-products'
import { listCardsOfMatches } from './variant-cards'

interface CatalogPage extends ListPage<ProductCard> {
  /** What was looked for, if the exact words found nothing and these did. */
  searchedFor: string | null
}

/** One page of the catalogue as shoppers search, filter and sort it. */
export async function browseProducts(db: Db, query: CatalogQuery): Promise<CatalogPage> {
  const { q, sort, page, pageSize } = query
  const { index, categoryId, rows, search } = await findProducts(db, query)
  if (search?.isMissed) countMissedSearch(q)

  const conditions = toConditions(index, query)
  const matches = findMatches(conditions, rows)
  const range = { offset: offsetOf(query), limit: pageSize }

  const onPage =
    search && !sort
      ? await pageByBestMatch(db, { ...search, typed: q, categoryId, conditions, matches }, range)
      : sortedPage(index, matches, sort ?? 'newest', range)

  const items = listCardsOfMatches(db, conditions, onPage)
  return { items, total: matches.length, page, pageSize, searchedFor: search?.searchedFor ?? null }
}
