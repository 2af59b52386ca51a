import { and, countDistinct, eq, min, notInArray, sql, type SQL } from 'drizzle-orm'
import type { Db } from '#db/client'
import { facets, variants } from '#db/schema'
import type { Facet } from '#shared/catalog/facets'
import type { CatalogQuery } from '#shared/schemas/catalog'
import { EVERY_VARIANT } from './facets'
import { chosenValuesOf, inSteps, isInStep, variantConditions } from './variant-filters'

export interface FacetCount extends Facet {
  optionName: string
  label: string
  /** How many products the shopper would get with this as the filter's only value. */
  count: number
}

/** Counts the values of some filters, over the variants that meet the conditions. */
function prepareCount(db: Db, isOfFilters: SQL, conditions?: SQL) {
  const matching = sql`
    select ${variants.productId} as product_id, ${variants.id} as variant_id
    from ${variants} where ${and(isInStep, conditions)}`
  // Each product is added once more, for its vendor and its tags.
  const owners = sql`(
    with matching as materialized (${matching})
    select product_id, variant_id from matching
    union all
    select distinct product_id, ${EVERY_VARIANT} from matching
  ) as owners`
  const isOwned = sql`${facets.productId} = owners.product_id and ${facets.variantId} = owners.variant_id`

  return db
    .select({
      filter: facets.filter,
      value: facets.value,
      optionName: sql<string>`${min(facets.optionName)}`,
      label: sql<string>`${min(facets.label)}`,
      count: countDistinct(facets.productId),
    })
    .from(owners)
    .crossJoin(facets)
    .where(and(isOwned, isOfFilters))
    .groupBy(facets.filter, facets.value)
    .prepare()
}

/** A filter's own values are counted as if none of them were chosen, since a second one adds products. */
function prepareCounts(db: Db, query: CatalogQuery) {
  const usedFilters = [...chosenValuesOf(query).keys()]
  const ofUnused = prepareCount(
    db,
    notInArray(facets.filter, usedFilters),
    variantConditions(query),
  )
  const ofUsed = usedFilters.map(filter =>
    prepareCount(db, eq(facets.filter, filter), variantConditions(query, filter)),
  )
  return [ofUnused, ...ofUsed]
}

/** Every value by which these products can be filtered further. */
export async function countFacets(
  db: Db,
  productIds: number[],
  query: CatalogQuery,
): Promise<FacetCount[]> {
  const counts = new Map<string, FacetCount>()

  for (const statement of prepareCounts(db, query)) {
    for await (const ids of inSteps(productIds)) {
      for (const row of statement.all({ ids })) {
        const key = `${row.filter} ${row.value}`
        const countSoFar = counts.get(key)?.count ?? 0
        counts.set(key, { ...row, count: countSoFar + row.count })
      }
    }
  }
  return [...counts.values()]
}
