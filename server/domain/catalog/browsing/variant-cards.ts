import { placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { variants } from '#db/schema'
import type { Conditions } from '../memory-index/conditions'
import { priceVaries, productIdOf, type Match } from '../memory-index/matches'
import { asShown } from '../shown-prices'
import { listProductCards, type ProductCard } from './cards'

const selectVariants = prepared(db =>
  db
    .select({
      id: variants.id,
      price: variants.price,
      compareAt: variants.compareAt,
      shownPrice: variants.shownPrice,
      shownCompareAt: variants.shownCompareAt,
      measure: variants.measure,
      imageUrl: variants.imageUrl,
    })
    .from(sql`json_each(${placeholder('ids')}) as wanted`)
    .crossJoin(variants)
    .where(sql`${variants.id} = wanted.value`),
)

/**
 * The cards of some matches. With a filter by option or price, each stands for its variant: it has
 * that one's price and picture, and a link to it.
 */
export function listCardsOfMatches(
  db: Db,
  conditions: Conditions,
  matches: Match[],
): ProductCard[] {
  const { index } = conditions
  const matchesById = new Map(matches.map(match => [productIdOf(index, match), match]))
  const cards: ProductCard[] = listProductCards(db, [...matchesById.keys()])
  if (conditions.variantFilters === 0 && !conditions.prices) return cards

  const variantIds = matches.map(match => index.variants.id.at(match))
  const rows = selectVariants(db).all({ ids: JSON.stringify(variantIds) })
  const variantsById = new Map(rows.map(row => [row.id, asShown(row)]))

  for (const card of cards) {
    const match = matchesById.get(card.id)!
    const variant = variantsById.get(index.variants.id.at(match))
    // Another process has just deleted it.
    if (!variant) continue

    const hasPrice = variant.price !== null
    card.variantId = variant.id
    card.price = variant.price
    card.compareAt = hasPrice ? variant.compareAt : null
    card.measure = hasPrice ? variant.measure : null
    card.priceVaries = priceVaries(conditions, match)
    card.available = index.variants.isAvailable.at(match) === 1
    card.imageUrl = variant.imageUrl ?? card.imageUrl
  }
  return cards
}
