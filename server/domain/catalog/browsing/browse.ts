import type { Db } from '#db/client'
import { offsetOf, type ListPage } from '#platform/lists'
import type { CatalogQuery } from '#shared/schemas/catalog'
import { findMatches } from '../memory-index/matches'
import { matchingRows } from '../memory-index/selection'
import { sortedPage } from '../memory-index/sort'
import { countMissedSearch } from '../search/missed-searches'
import { pageByBestMatch } from './best-match'
import { listProductCards, type ProductCard } from './cards'
import type { Found } from './find-products'
import { listVariantCards } from './variant-cards'

interface CatalogPage extends ListPage<ProductCard> {
  /** What was looked for, if the exact words found nothing and these did. */
  searchedFor: string | null
}

function picksVariant({ option, minPrice, maxPrice }: CatalogQuery) {
  return option.length > 0 || minPrice !== undefined || maxPrice !== undefined
}

/** One page of what a query has found, in its order. */
export async function browseProducts(
  db: Db,
  { query, search, selection }: Found,
): Promise<CatalogPage> {
  const { q, sort, page, pageSize } = query
  if (search?.isMissed) countMissedSearch(q)

  const { index } = selection
  const rows = matchingRows(selection)
  const matches = findMatches(index, rows)
  const total = matches.size()

  const range = { offset: offsetOf(query), limit: pageSize }
  const expression = search?.expression
  const foundCount = search?.productIds.length ?? 0
  const onPage =
    expression && !sort
      ? await pageByBestMatch(
          db,
          { typed: q, expression, foundCount, index, matches, total },
          range,
        )
      : sortedPage(index, matches, sort ?? 'newest', range)

  const productIds = onPage.map(match => index.productIds[match]!)
  const items = picksVariant(query)
    ? listVariantCards(db, index, rows, onPage)
    : listProductCards(db, productIds)

  return { items, total, page, pageSize, searchedFor: search?.searchedFor ?? null }
}
