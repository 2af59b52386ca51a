import { placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { variants } from '#db/schema'
import type { SparseBitset } from '../memory-index/bitset'
import { priceVaries } from '../memory-index/matches'
import { NO_PRICE, type CatalogIndex } from '../memory-index/rows'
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

/** By the variants' ids. */
function readDetails(db: Db, index: CatalogIndex, matches: number[]) {
  const ids = matches
    .filter(match => index.withDetails.has(match))
    .map(match => index.variantIds[match])
  const stored = ids.length > 0 ? selectVariants(db).all({ ids: JSON.stringify(ids) }) : []
  return new Map(stored.map(variant => [variant.id, asShown(variant)]))
}

/** The cards as their matching variants make them: with that price and picture, and a link to it. */
export function listVariantCards(
  db: Db,
  index: CatalogIndex,
  rows: SparseBitset,
  matches: number[],
): ProductCard[] {
  const matchesById = new Map(matches.map(match => [index.productIds[match]!, match]))
  const cards: ProductCard[] = listProductCards(db, [...matchesById.keys()])
  const detailsById = readDetails(db, index, matches)

  for (const card of cards) {
    const match = matchesById.get(card.id)!
    const variantId = index.variantIds[match]!
    const details = detailsById.get(variantId)
    const hasPrice = index.prices[match] !== NO_PRICE
    const pricedDetails = hasPrice ? details : undefined

    card.variantId = variantId
    card.price = hasPrice ? index.prices[match]! : null
    card.compareAt = pricedDetails?.compareAt ?? null
    card.measure = pricedDetails?.measure ?? null
    card.priceVaries = priceVaries(index, rows, match)
    card.available = index.available.has(match)
    card.imageUrl = details?.imageUrl ?? card.imageUrl
  }
  return cards
}
