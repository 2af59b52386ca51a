import { placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { products } from '#db/schema'
import { listOf } from '#platform/rows'
import { isAvailable } from '#shared/catalog/products'
import { ratingOf } from '#shared/reviews'
import type { PricedVariant, Product } from '../queries'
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

type CardColumn = 'id' | 'slug' | 'name' | 'compareAt' | 'measure' | 'reviewStars' | 'reviewCount'

/** As `cardRow` has it. SQLite's booleans are 1 and 0. */
interface CardRow extends Pick<Product, CardColumn> {
  price: number | null
  priceVaries: number
  inStock: number
  imageUrl: string | null
  optionsJson: string
}

// Nearly every page asks for cards, and one JSON list is read sooner than their rows are.
const cardRow = sql`json_object(
  'id', ${products.id},
  'slug', ${products.slug},
  'name', ${products.name},
  'price', ${products.cardPrice},
  'compareAt', ${products.compareAt},
  'measure', json(${products.measure}),
  'priceVaries', ${products.priceVaries},
  'inStock', ${products.inStock},
  'imageUrl', ${firstImageUrl},
  'optionsJson', ${products.options},
  'reviewStars', ${products.reviewStars},
  'reviewCount', ${products.reviewCount}
)`

// The ids come as one JSON array, so that one statement serves any number of them, in their order.
const selectCards = prepared(db =>
  db
    .select({ rows: listOf<CardRow>(cardRow) })
    .from(sql`json_each(${placeholder('ids')}) as wanted`)
    .crossJoin(products)
    .where(sql`${products.id} = wanted.value and ${products.status} = 'active'`),
)

/**
 * What a grid shows of each product, in the order given. Products that are not active are left out.
 */
export function listProductCards(db: Db, productIds: number[]) {
  const { rows } = selectCards(db).get({ ids: JSON.stringify(productIds) })!
  const findSwatches = cardSwatchFinder(db)

  // Each field is named, since copying a row with `...rest` is slow.
  return rows.map(row => ({
    id: row.id,
    slug: row.slug,
    name: row.name,
    price: row.price,
    compareAt: row.compareAt,
    measure: row.measure,
    priceVaries: row.priceVaries === 1,
    available: row.inStock === 1,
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
