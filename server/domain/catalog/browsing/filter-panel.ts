import type { Db } from '#db/client'
import { chosenValuesOf, FACET_PARAMS, toFacet, type FacetParam } from '#shared/catalog/facets'
import { sum } from '#shared/pricing/money'
import { catalogQuery, type CatalogQuery } from '#shared/schemas/catalog'
import { compareValues } from '#shared/catalog/value-order'
import { countListed } from '../memory-index/selection'
import { countValues, type LabelCount } from '../memory-index/counts'
import { findProducts, type Found } from './find-products'
import { compareTexts } from '#shared/texts/text'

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

function paramOf(filter: string): FacetParam {
  return FACET_PARAMS.find(param => filter.startsWith(param))!
}

/** A chosen value that finds nothing must still be there, to be taken off again. */
function chosenWithoutCounts(query: CatalogQuery): LabelCount[] {
  return FACET_PARAMS.flatMap(param =>
    query[param].map(text => {
      const colon = param === 'option' ? text.indexOf(':') : -1
      const optionName = text.slice(0, Math.max(0, colon))
      return { ...toFacet(param, text), optionName, label: text.slice(colon + 1), count: 0 }
    }),
  )
}

function groupByFilter(counts: LabelCount[]) {
  const groups = new Map<string, Map<string, LabelCount>>()
  for (const count of counts) {
    const group = groups.get(count.filter) ?? new Map<string, LabelCount>()
    group.set(count.value, count)
    groups.set(count.filter, group)
  }
  return Array.from(groups.values(), group => [...group.values()])
}

function toFilter(group: LabelCount[], chosenValues: string[] = []): Filter {
  // Equal counts go by the value, so that every process shows the same.
  const byCount = group.toSorted((a, b) => b.count - a.count || compareTexts(a.value, b.value))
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

function usesOf(group: LabelCount[]) {
  return sum(group.map(({ count }) => count))
}

/** `rank` is its place among the filters of its kind, and `total` the length of the list. */
function isWorthOffering(group: LabelCount[], rank: number, total: number) {
  const narrows = group.length > 1 || usesOf(group) < total
  if (paramOf(group[0]!.filter) !== 'option') return narrows

  const isRare = rank > 1 && usesOf(group) < MIN_SHARE_OF_OPTION * total
  return narrows && !isRare && rank < MAX_OPTIONS
}

/** The filters for a query's category and search, with a count for each value. */
export function listFilters({ query, selection }: Found): Filter[] {
  const counts = countValues(selection)
  const total = countListed(selection)

  const chosen = chosenValuesOf(query)
  const groups = groupByFilter([...chosenWithoutCounts(query), ...counts])
  groups.sort((a, b) => usesOf(b) - usesOf(a) || compareTexts(a[0]!.filter, b[0]!.filter))

  const filters: Filter[] = []
  for (const param of FACET_PARAMS) {
    const ofParam = groups.filter(([first]) => paramOf(first!.filter) === param)
    for (const [rank, group] of ofParam.entries()) {
      const chosenValues = chosen.get(group[0]!.filter)
      if (chosenValues || isWorthOffering(group, rank, total))
        filters.push(toFilter(group, chosenValues))
    }
  }
  return filters
}

/** Every value of an option that an active product has. */
export async function listOptionValues(db: Db): Promise<{ optionName: string; value: string }[]> {
  const everything = await findProducts(db, catalogQuery.parse({}))
  const counts = countValues(everything.selection)

  const ofOptions = counts.filter(({ optionName }) => optionName !== '')
  return ofOptions.map(({ optionName, label }) => ({ optionName, value: label }))
}
