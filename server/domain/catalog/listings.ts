import { and, eq, gt, isNotNull, isNull, or, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { categories, listings, productCategories, products, variants } from '#db/schema'
import { rowExists } from '#platform/rows'
import { isAvailable } from '#shared/catalog'
import { getProduct, variantsOf, type Product, type Variant } from './queries'
import { addToSearch, removeFromSearch } from './search'

// Everything in this file is derived from products and variants, and can be rebuilt from them.

/** The category id under which every active product is listed. */
export const WHOLE_CATALOG = 0

type PricedVariant = Pick<Variant, 'price' | 'compareAt' | 'stock' | 'backorder'> &
  Partial<Pick<Variant, 'measure'>>
type VariantSummary = Pick<Product, 'price' | 'compareAt' | 'measure' | 'priceVaries' | 'inStock'>

const selectCategoriesWithAncestors = prepared(db => {
  const categoryIds = sql`
    with recursive above(id) as (
      select ${productCategories.categoryId} from ${productCategories}
      where ${productCategories.productId} = ${placeholder('productId')}
      union select parent_id from categories join above using (id)
    )
    select id from above`

  return db
    .select({ id: categories.id, name: categories.name })
    .from(categories)
    .where(sql`${categories.id} in (${categoryIds})`)
})

const insertListing = prepared(db =>
  db.insert(listings).values({
    productId: placeholder('productId'),
    categoryId: placeholder('categoryId'),
    price: placeholder('price'),
    inStock: placeholder('inStock'),
    sortName: placeholder('sortName'),
  }),
)

const deleteListings = prepared(db =>
  db.delete(listings).where(eq(listings.productId, placeholder('productId'))),
)

/** What a product's card shows: its lowest price, and whether anything can be bought. */
export function summariseVariants(itsVariants: PricedVariant[]): VariantSummary {
  const priced = itsVariants.filter(variant => variant.price !== null)
  priced.sort((a, b) => a.price! - b.price!)
  const cheapest = priced.at(0)
  const dearest = priced.at(-1)

  return {
    price: cheapest?.price ?? null,
    compareAt: cheapest?.compareAt ?? null,
    measure: cheapest?.measure ?? null,
    priceVaries: cheapest?.price !== dearest?.price,
    inStock: itsVariants.some(isAvailable),
  }
}

/** What a search finds a product by, besides its name and description. */
function searchLabels(db: Db, product: Product, categoryNames: string[]) {
  const optionValues = product.options.flatMap(option => option.values)
  const codes = variantsOf(db, product.id).flatMap(({ sku, barcode }) => [sku ?? '', barcode ?? ''])
  const details = product.details.map(detail => detail.value)
  return [product.vendor, ...product.tags, ...categoryNames, ...optionValues, ...codes, ...details]
}

/**
 * Adds a product to the search index and, if it is active, to the listings that shoppers browse.
 */
export function indexProduct(db: Db, productId: number): void {
  const product = getProduct(db, productId)
  const itsCategories = selectCategoriesWithAncestors(db).all({ productId })

  const categoryNames = itsCategories.map(category => category.name)
  addToSearch(db, product, searchLabels(db, product, categoryNames))
  if (product.status !== 'active') return

  const { price, inStock, sortName } = product
  const categoryIds = itsCategories.map(category => category.id)
  for (const categoryId of [WHOLE_CATALOG, ...categoryIds]) {
    insertListing(db).run({ productId, categoryId, price, inStock, sortName })
  }
}

export function unindexProduct(db: Db, productId: number): void {
  removeFromSearch(db, productId)
  deleteListings(db).run({ productId })
}

/** Call after a variant has sold out or come back, outside a save of its product. */
export function refreshAvailability(db: Db, productId: number): void {
  // `isAvailable` in SQL, so that thousands of variants need not be read.
  const isInStock = or(isNull(variants.stock), gt(variants.stock, 0), eq(variants.backorder, true))
  const canBeBought = and(eq(variants.productId, productId), isNotNull(variants.price), isInStock)
  const inStock = rowExists(db, variants, canBeBought)

  db.update(products).set({ inStock }).where(eq(products.id, productId)).run()
  db.update(listings).set({ inStock }).where(eq(listings.productId, productId)).run()
}
