import { LRUCache } from 'lru-cache'
import type { Db } from '#db/client'
import { createPacer, MINUTE } from '#platform/time'
import { FACET_PARAMS, toFacet, type FacetParam } from '#shared/catalog/facets'
import { sum } from '#shared/pricing/money'
import type { CatalogQuery } from '#shared/schemas/catalog'
import { compareValues } from '#shared/catalog/value-order'
import { revisionCache } from '../../settings/revision-cache'
import { searchCatalog } from './browse'
import { countFacets, type FacetCount } from './filter-counts'
import { findListings } from './find-listings'
import { chosenValuesOf } from './variant-filters'

/** One filter, as the catalogue's page offers it. */
export interface Filter {
  param: FacetParam
  /** Empty for the vendor and the tags. */
  optionName: string
  /** `text` is what goes into the address. Those that are `common` are in view from the start. */
  values: { text: string; label: string; count: number; common: boolean }[]
}

// The most used, beside those that the shopper has chosen.
const MAX_OPTIONS = 6
const MAX_VALUES = 100
const COMMON_VALUES = 8

/** An option of a few products in a long list is offered once the list is narrower. */
const MIN_SHARE_OF_OPTION = 0.1

const MAX_CACHED = 200

/** Counting reads every product of a category, and all its pages and orders share the result. */
const cachedFilters = revisionCache<Filter[]>(MAX_CACHED)

/** A long list takes seconds to count, too long to do again after each order. Its counts may lag. */
const LONG_LIST = 5000
const filtersOfLongLists = new LRUCache<string, Filter[]>({ max: MAX_CACHED, ttl: MINUTE })

function paramOf(filter: string): FacetParam {
  return FACET_PARAMS.find(param => filter.startsWith(param))!
}

/** A chosen value that finds nothing must still be there, to be taken off again. */
function chosenWithoutCounts(query: CatalogQuery): FacetCount[] {
  return FACET_PARAMS.flatMap(param =>
    query[param].map(text => {
      const colon = param === 'option' ? text.indexOf(':') : -1
      const optionName = text.slice(0, Math.max(0, colon))
      return { ...toFacet(param, text), optionName, label: text.slice(colon + 1), count: 0 }
    }),
  )
}

function groupByFilter(counts: FacetCount[]) {
  const groups = new Map<string, Map<string, FacetCount>>()
  for (const count of counts) {
    const group = groups.get(count.filter) ?? new Map<string, FacetCount>()
    group.set(count.value, count)
    groups.set(count.filter, group)
  }
  return Array.from(groups.values(), group => [...group.values()])
}

function toFilter(group: FacetCount[], chosenValues: string[] = []): Filter {
  const byCount = group.toSorted((a, b) => b.count - a.count)
  const kept = byCount.filter(
    ({ value }, rank) => rank < MAX_VALUES || chosenValues.includes(value),
  )
  const { filter, optionName } = kept[0]!
  const param = paramOf(filter)

  // Tags stay as they are, the most used first: there are many, and they have no order of their own.
  if (param !== 'tag') kept.sort((a, b) => compareValues(a.label, b.label))

  const common = byCount.slice(0, COMMON_VALUES)
  const values = kept.map(facet => ({
    text: param === 'option' ? `${facet.optionName}:${facet.label}` : facet.label,
    label: facet.label,
    count: facet.count,
    common: common.includes(facet),
  }))
  return { param, optionName, values }
}

function usesOf(group: FacetCount[]) {
  return sum(group.map(({ count }) => count))
}

/** `rank` is its place among the filters of its kind, and `total` the length of the list. */
function isWorthOffering(group: FacetCount[], rank: number, total: number) {
  const narrows = group.length > 1 || usesOf(group) < total
  if (paramOf(group[0]!.filter) !== 'option') return narrows

  const isRare = rank > 1 && usesOf(group) < MIN_SHARE_OF_OPTION * total
  return narrows && !isRare && rank < MAX_OPTIONS
}

async function workOutFilters(db: Db, query: CatalogQuery) {
  const { listings, total } = await searchCatalog(db, { ...query, sort: 'newest' })
  const pause = createPacer()
  const productIds = await findListings(db, listings, { total })
  await pause()
  const counts = await countFacets(db, productIds, query)

  const chosen = chosenValuesOf(query)
  const groups = groupByFilter([...chosenWithoutCounts(query), ...counts])
  groups.sort((a, b) => usesOf(b) - usesOf(a))

  const filters: Filter[] = []
  for (const param of FACET_PARAMS) {
    const ofParam = groups.filter(([first]) => paramOf(first!.filter) === param)
    for (const [rank, group] of ofParam.entries()) {
      const chosenValues = chosen.get(group[0]!.filter)
      if (chosenValues || isWorthOffering(group, rank, total))
        filters.push(toFilter(group, chosenValues))
    }
  }
  return { filters, total }
}

/** The filters for a query's category and search, with a count for each value. */
export async function listFilters(db: Db, query: CatalogQuery) {
  const cache = cachedFilters(db)
  const { page: _page, pageSize: _pageSize, sort: _sort, ...conditions } = query
  const key = JSON.stringify(conditions)

  const known = cache.get(key) ?? filtersOfLongLists.get(key)
  if (known) return known

  const { filters, total } = await workOutFilters(db, query)
  if (total > LONG_LIST) filtersOfLongLists.set(key, filters)
  else cache.set(key, filters)
  return filters
}
