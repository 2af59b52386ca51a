import { and, eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { listings, products, variants } from '#db/schema'
import { shownPrice } from '../shown-prices'
import { addProduct, removeProduct, type CatalogIndex, type ListedVariant } from './rows'

/** `isAvailable` in SQL. */
const isAvailable = sql`(
  ${variants.price} is not null
  and (${variants.stock} is null or ${variants.stock} > 0 or ${variants.backorder})
)`

// A prepared statement stores an empty JSON column as the text `null`.
const hasDetails = sql`coalesce(
  ${variants.imageUrl}, ${variants.compareAt}, ${variants.shownCompareAt}, nullif(${variants.measure}, 'null')
) is not null`

const itsVariants = sql`(
  select json_group_array(
    json_object(
      'id', ${variants.id},
      'position', ${variants.position},
      'price', ${shownPrice},
      'isAvailable', ${isAvailable},
      'hasDetails', ${hasDetails},
      'options', json(${variants.options})
    )
  )
  from ${variants} where ${variants.productId} = ${products.id}
)`.mapWith((json): ListedVariant[] => JSON.parse(json))

const itsCategoryIds = sql`(
  select json_group_array(${listings.categoryId})
  from ${listings} where ${listings.productId} = ${products.id}
)`.mapWith((json): number[] => JSON.parse(json))

// One statement, so that another process cannot change a product between its parts.
const selectListed = prepared(db =>
  db
    .select({
      id: products.id,
      sortName: products.sortName,
      vendor: products.vendor,
      tags: products.tags,
      options: products.options,
      reviewStars: products.reviewStars,
      reviewCount: products.reviewCount,
      categoryIds: itsCategoryIds,
      variants: itsVariants,
    })
    .from(sql`json_each(${placeholder('ids')}) as wanted`)
    .crossJoin(products)
    .where(and(eq(products.id, sql`wanted.value`), eq(products.status, 'active'))),
)

/** Makes the index hold these products as they are now. Those that are not active leave it. */
export function loadProducts(db: Db, index: CatalogIndex, productIds: number[]): void {
  const listed = selectListed(db).all({ ids: JSON.stringify(productIds) })

  for (const id of productIds) removeProduct(index, id)
  for (const product of listed) addProduct(index, product)
}
