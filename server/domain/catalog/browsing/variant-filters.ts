import { and, eq, gte, inArray, lte, placeholder, sql, type SQL } from 'drizzle-orm'
import type { Db } from '#db/client'
import { facets, products, variants } from '#db/schema'
import { createPacer } from '#platform/time'
import { FACET_PARAMS, toFacet } from '#shared/catalog/facets'
import type { CatalogQuery } from '#shared/schemas/catalog'
import { offeredVariants, summariseVariants, type ProductCard } from './cards'
import { EVERY_VARIANT } from './facets'
import { PRICED_VARIANT } from '../queries'
import { asShown, shownPrice } from '../shown-prices'

// A product passes the filters if one and the same variant meets them all.

interface Match {
  id: number
  /** The lowest among its variants that match. */
  price: number | null
}

/** No index serves every mix of filters. So products are checked this many at a time, with pauses. */
const PRODUCTS_PER_STEP = 200

/** `isAvailable` in SQL. */
const isAvailable = sql`(
  ${variants.price} is not null
  and (${variants.stock} is null or ${variants.stock} > 0 or ${variants.backorder})
)`

/** A sold-out variant's price counts only while its whole product is sold out, as on its card. */
const priceCounts = sql`(
  ${isAvailable}
  or not (select ${products.inStock} from ${products} where ${products.id} = ${variants.productId})
)`

/** For a statement about the products of one step. */
export const isInStep = sql`${variants.productId} in (select value from json_each(${placeholder('ids')}))`

/** The query's values for each filter. A variant needs one of them. */
export function chosenValuesOf(query: CatalogQuery): Map<string, string[]> {
  const chosen = new Map<string, string[]>()

  for (const param of FACET_PARAMS) {
    for (const text of query[param]) {
      const { filter, value } = toFacet(param, text)
      chosen.set(filter, [...(chosen.get(filter) ?? []), value])
    }
  }
  return chosen
}

function hasValue(filter: string, values: string[]) {
  const variantId = filter.startsWith('option:') ? variants.id : EVERY_VARIANT
  const isWanted = and(
    eq(facets.productId, variants.productId),
    eq(facets.variantId, variantId),
    eq(facets.filter, filter),
    inArray(facets.value, values),
  )
  return sql`exists (select 1 from ${facets} where ${isWanted})`
}

/** What a variant must meet, without the values of `exceptFilter`. */
export function variantConditions(query: CatalogQuery, exceptFilter?: string): SQL | undefined {
  const { minPrice, maxPrice, inStock } = query
  const conditions: SQL[] = []

  if (inStock) conditions.push(isAvailable)
  if (minPrice !== undefined) conditions.push(gte(shownPrice, minPrice))
  if (maxPrice !== undefined) conditions.push(lte(shownPrice, maxPrice))
  if (minPrice !== undefined || maxPrice !== undefined) conditions.push(priceCounts)

  for (const [filter, values] of chosenValuesOf(query)) {
    if (filter !== exceptFilter) conditions.push(hasValue(filter, values))
  }
  return and(...conditions)
}

/** "In stock" alone needs no look at the variants: the listings know it. */
export function filtersByVariant(query: CatalogQuery): boolean {
  const hasPrice = query.minPrice !== undefined || query.maxPrice !== undefined
  return hasPrice || FACET_PARAMS.some(param => query[param].length > 0)
}

/** The ids in steps, each as the JSON for `isInStep`. Others are served between two steps. */
export async function* inSteps(productIds: number[]): AsyncGenerator<string> {
  const pause = createPacer()

  for (let start = 0; start < productIds.length; start += PRODUCTS_PER_STEP) {
    await pause()
    yield JSON.stringify(productIds.slice(start, start + PRODUCTS_PER_STEP))
  }
}

/** Those of the products that pass the filters, in their order. */
export async function findMatches(
  db: Db,
  productIds: number[],
  query: CatalogQuery,
): Promise<Match[]> {
  const lowestPrice = sql<number | null>`coalesce(
    min(${shownPrice}) filter (where ${isAvailable}),
    min(${shownPrice})
  )`
  const selectMatches = db
    .select({ id: variants.productId, price: lowestPrice })
    .from(variants)
    .where(and(isInStep, variantConditions(query)))
    .groupBy(variants.productId)
    .prepare()

  const matchesById = new Map<number, Match>()
  for await (const ids of inSteps(productIds)) {
    for (const match of selectMatches.all({ ids })) matchesById.set(match.id, match)
  }
  return productIds.flatMap(id => matchesById.get(id) ?? [])
}

/** The cards as their matching variants make them: with that price and picture, and a link to it. */
export async function narrowCards(
  db: Db,
  cards: ProductCard[],
  query: CatalogQuery,
): Promise<ProductCard[]> {
  const picksVariant = filtersByVariant({ ...query, vendor: [], tag: [] })
  if (!picksVariant) return cards

  const selectMatching = db
    .select({ ...PRICED_VARIANT, imageUrl: variants.imageUrl })
    .from(variants)
    .where(and(eq(variants.productId, placeholder('id')), variantConditions(query)))
    .orderBy(variants.position)
    .prepare()

  const pause = createPacer()
  const narrowed: ProductCard[] = []

  for (const card of cards) {
    const matching = selectMatching.all({ id: card.id }).map(asShown)
    const { inStock, ...prices } = summariseVariants(matching)
    const variant = offeredVariants(matching)[0] ?? matching[0]
    const imageUrl = variant?.imageUrl ?? card.imageUrl

    narrowed.push({ ...card, ...prices, available: inStock, imageUrl, variantId: variant?.id })
    await pause()
  }
  return narrowed
}
