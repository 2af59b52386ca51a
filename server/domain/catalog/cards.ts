import { placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { products } from '#db/schema'

export type ProductCard = ReturnType<typeof listProductCards>[number]

export const firstImageUrl = sql<string | null>`${products.images} ->> '$[0].url'`

// The ids come as one JSON array, so that one statement serves any number of them, in their order.
const selectCards = prepared(db =>
  db
    .select({
      id: products.id,
      slug: products.slug,
      name: products.name,
      price: products.price,
      compareAt: products.compareAt,
      measure: products.measure,
      priceVaries: products.priceVaries,
      available: products.inStock,
      imageUrl: firstImageUrl,
    })
    .from(sql`json_each(${placeholder('ids')}) as wanted`)
    .crossJoin(products)
    .where(sql`${products.id} = wanted.value and ${products.status} = 'active'`),
)

/**
 * What a grid shows of each product, in the order given. Products that are not active are left out.
 */
export function listProductCards(db: Db, productIds: number[]) {
  return selectCards(db).all({ ids: JSON.stringify(productIds) })
}
