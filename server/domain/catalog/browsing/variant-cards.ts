import { placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { variants } from '#db/schema'
import type { Bitset } from '../memory-index/bitset'
import { priceVaries } from '../memory-index/matches'
import type { CatalogIndex } from '../memory-index/rows'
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

/** The cards as their matching variants make them: with that price and picture, and a link to it. */
export function listVariantCards(
  db: Db,
  index: CatalogIndex,
  rows: Bitset,
  matches: number[],
): ProductCard[] {
  const matchesById = new Map(matches.map(match => [index.productIds[match]!, match]))
  const cards: ProductCard[] = listProductCards(db, [...matchesById.keys()])

  const variantIds = matches.map(match => index.variantIds[match])
  const stored = selectVariants(db).all({ ids: JSON.stringify(variantIds) })
  const variantsById = new Map(stored.map(variant => [variant.id, asShown(variant)]))

  for (const card of cards) {
    const match = matchesById.get(card.id)!
    const variant = variantsById.get(index.variantIds[match]!)
    // Another process has just deleted it.
    if (!variant) continue

    const hasPrice = variant.price !== null
    card.variantId = variant.id
    card.price = variant.price
    card.compareAt = hasPrice ? variant.compareAt : null
    card.measure = hasPrice ? variant.measure : null
    card.priceVaries = priceVaries(index, rows, match)
    card.available = index.available.has(match)
    card.imageUrl = variant.imageUrl ?? card.imageUrl
  }
  return cards
}
