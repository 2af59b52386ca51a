import { placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { products } from '#db/schema'
import { isAvailable } from '#shared/catalog/products'
import { ratingOf } from '#shared/reviews'
import type { PricedVariant } from '../queries'
import { cardSwatchFinder } from '../../swatches/find'

export type ProductCard = ReturnType<typeof listProductCards>[number] & {
  /** The variant that the card stands for, in a list that is filtered by variant. */
  variantId?: number
}

interface VariantSummary extends Pick<PricedVariant, 'price' | 'compareAt' | 'measure'> {
  priceVaries: boolean
  inStock: boolean
}

export const firstImageUrl = sql<string | null>`${products.images} ->> '$[0].url'`

// The ids come as one JSON array, so that one statement serves any number of them, in their order.
const selectCards = prepared(db =>
  db
    .select({
      id: products.id,
      slug: products.slug,
      name: products.name,
      price: products.cardPrice,
      compareAt: products.compareAt,
      measure: products.measure,
      priceVaries: products.priceVaries,
      available: products.inStock,
      imageUrl: firstImageUrl,
      optionsJson: sql<string>`${products.options}`,
      reviewStars: products.reviewStars,
      reviewCount: products.reviewCount,
    })
    .from(sql`json_each(${placeholder('ids')}) as wanted`)
    .crossJoin(products)
    .where(sql`${products.id} = wanted.value and ${products.status} = 'active'`),
)

/**
 * What a grid shows of each product, in the order given. Products that are not active are left out.
 */
export function listProductCards(db: Db, productIds: number[]) {
  const rows = selectCards(db).all({ ids: JSON.stringify(productIds) })
  const findSwatches = cardSwatchFinder(db)

  // Each field is named, since copying a row with `...rest` is slow.
  return rows.map(row => ({
    id: row.id,
    slug: row.slug,
    name: row.name,
    price: row.price,
    compareAt: row.compareAt,
    measure: row.measure,
    priceVaries: row.priceVaries,
    available: row.available,
    imageUrl: row.imageUrl,
    rating: ratingOf(row.reviewStars, row.reviewCount),
    swatches: findSwatches(row.optionsJson),
  }))
}

/** The variants whose prices a card shows, cheapest first: those that can be bought, if any can. */
function offeredVariants<Priced extends PricedVariant>(variants: Priced[]): Priced[] {
  const available = variants.filter(isAvailable)
  const offered = available.length > 0 ? available : variants.filter(({ price }) => price !== null)
  return offered.toSorted((a, b) => a.price! - b.price!)
}

export function summariseVariants(variants: PricedVariant[]): VariantSummary {
  const offered = offeredVariants(variants)
  const cheapest = offered.at(0)
  const dearest = offered.at(-1)

  return {
    price: cheapest?.price ?? null,
    compareAt: cheapest?.compareAt ?? null,
    measure: cheapest?.measure ?? null,
    priceVaries: cheapest?.price !== dearest?.price,
    inStock: variants.some(isAvailable),
  }
}
