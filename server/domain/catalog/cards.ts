import { eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { products } from '#db/schema'

export const firstImageUrl = sql<string | null>`${products.images} ->> '$[0].url'`

const byIds = prepared(db =>
  db
    .select({
      id: products.id,
      slug: products.slug,
      name: products.name,
      price: products.price,
      compareAt: products.compareAt,
      priceVaries: products.priceVaries,
      available: products.inStock,
      imageUrl: firstImageUrl,
    })
    .from(sql`json_each(${placeholder('ids')}) as wanted`)
    .crossJoin(products)
    .where(sql`${eq(products.id, sql`wanted.value`)} and ${products.status} = 'active'`),
)

/** What a grid shows of each product, in the order given. Products that are not on sale are left out. */
export const cardsFor = (db: Db, rows: { id: number }[]) =>
  byIds(db).all({ ids: JSON.stringify(rows.map(row => row.id)) })
