import { eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { categories, listings, productCategories, products, variants } from '#db/schema'
import { isAvailable } from '#shared/catalog'
import { addToSearch, removeFromSearch } from './search'

// Everything in this file is derived from products and variants, and can be rebuilt from them.

export const WHOLE_CATALOG = 0

type Priced = Pick<typeof variants.$inferSelect, 'price' | 'compareAt' | 'stock' | 'backorder'>

/** What a product's card shows: its lowest price, and whether anything can be bought. */
export function summarise(all: Priced[]) {
  const priced = all.filter(variant => variant.price !== null).sort((a, b) => a.price! - b.price!)
  return {
    price: priced[0]?.price ?? null,
    compareAt: priced[0]?.compareAt ?? null,
    priceVaries: priced[0]?.price !== priced.at(-1)?.price,
    inStock: all.some(isAvailable),
  }
}

export const productById = prepared(db =>
  db
    .select()
    .from(products)
    .where(eq(products.id, placeholder('id'))),
)

export const variantsOf = prepared(db =>
  db
    .select()
    .from(variants)
    .where(eq(variants.productId, placeholder('id')))
    .orderBy(variants.position),
)

/** A product's categories and all their ancestors. */
const shelvesOf = prepared(db =>
  db.select({ id: categories.id, name: categories.name }).from(categories)
    .where(sql`${categories.id} in (
  with recursive up(id) as (
    select ${productCategories.categoryId} from ${productCategories} where ${productCategories.productId} = ${placeholder('id')}
    union select parent_id from categories join up using (id)
  ) select id from up)`),
)

const insertListing = prepared(db =>
  db.insert(listings).values({
    productId: placeholder('id'),
    categoryId: placeholder('categoryId'),
    price: placeholder('price'),
    inStock: placeholder('inStock'),
    sortName: placeholder('sortName'),
  }),
)

export function list(db: Db, id: number) {
  const product = productById(db).get({ id })!
  const shelves = shelvesOf(db).all({ id })
  const skus = variantsOf(db)
    .all({ id })
    .map(variant => variant.sku ?? '')
  addToSearch(db, id, product, [
    product.vendor,
    ...product.tags,
    ...shelves.map(shelf => shelf.name),
    ...product.options.flatMap(option => option.values),
    ...skus,
  ])
  if (product.status !== 'active') return
  for (const categoryId of [WHOLE_CATALOG, ...shelves.map(shelf => shelf.id)])
    insertListing(db).run({ ...product, categoryId })
}

export function unlist(db: Db, id: number) {
  removeFromSearch(db, id)
  db.delete(listings).where(eq(listings.productId, id)).run()
}

/** Call after a variant's price or availability changed outside a save of its product. */
export function refreshSummary(db: Db, id: number) {
  const summary = summarise(variantsOf(db).all({ id }))
  db.update(products).set(summary).where(eq(products.id, id)).run()
  db.update(listings)
    .set({ price: summary.price, inStock: summary.inStock })
    .where(eq(listings.productId, id))
    .run()
}
