import { desc, eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { listings, products } from '#db/schema'
import { updatePlaceholdersFor } from '#platform/rows'
import { toSortKey } from '#shared/texts/text'
import { queueEvent } from '../../outbox/events'
import { summariseVariants } from './cards'
import { categoriesAbove } from '../categories'
import {
  findProduct,
  getProduct,
  pricedVariantsOf,
  variantsOf,
  type PricedVariant,
  type Product,
  type Variant,
} from '../queries'
import { addToSearch, removeFromSearch } from '../search/full-text'
import { asShown, updateShownPrices } from '../shown-prices'

// Everything in this file is derived from products and variants, and can be rebuilt from them.

/** The category id under which every active product is listed. */
export const WHOLE_CATALOG = 0

const insertListing = prepared(db =>
  db
    .insert(listings)
    .values({ productId: placeholder('productId'), categoryId: placeholder('categoryId') }),
)

const deleteListings = prepared(db =>
  db.delete(listings).where(eq(listings.productId, placeholder('productId'))),
)

const selectNewest = prepared(db =>
  db
    .select({ id: listings.productId })
    .from(listings)
    .where(eq(listings.categoryId, placeholder('categoryId')))
    .orderBy(desc(listings.productId))
    .limit(placeholder('limit')),
)

const updateCard = prepared(db => {
  const { compareAt, measure, priceVaries, inStock } = products
  const values = updatePlaceholdersFor({ compareAt, measure, priceVaries, inStock })
  return db
    .update(products)
    .set({ ...values, cardPrice: sql`${placeholder('price')}` })
    .where(eq(products.id, placeholder('productId')))
})

/** What a search finds a product by, besides its name and description. */
function searchTextsOf(product: Product, itsVariants: Variant[], categoryNames: string[]) {
  const optionValues = product.options.flatMap(option => option.values)
  const details = product.details.map(detail => detail.value)

  return {
    labels: [product.vendor, ...product.tags, ...categoryNames, ...optionValues],
    others: [...itsVariants.flatMap(({ sku, barcode }) => [sku ?? '', barcode ?? '']), ...details],
  }
}

/** Stores what the product's card shows. This write also tells every index in memory of a change. */
function storeCard(db: Db, productId: number, itsVariants: PricedVariant[]) {
  const card = summariseVariants(itsVariants.map(asShown))
  updateCard(db).run({ productId, ...card })
}

/**
 * Prices a product, and adds it to the search index and, if it is active, to the listings of
 * its categories.
 */
export function indexProduct(db: Db, productId: number, variants: Variant[]): void {
  const product = getProduct(db, productId)
  const itsCategories = categoriesAbove(db, productId)
  const categoryIds = itsCategories.map(category => category.id)
  const categoryNames = itsCategories.map(category => category.name)

  const priced = updateShownPrices(db, { ...product, categoryIds, variants })
  storeCard(db, productId, priced)

  addToSearch(db, product, searchTextsOf(product, variants, categoryNames))
  if (product.status !== 'active') return

  for (const categoryId of [WHOLE_CATALOG, ...categoryIds]) {
    insertListing(db).run({ productId, categoryId })
  }
}

export function unindexProduct(db: Db, productId: number): void {
  removeFromSearch(db, productId)
  deleteListings(db).run({ productId })
}

/** Works out everything that follows from a product again. It may have been deleted meanwhile. */
export function reindexProduct(db: Db, productId: number): void {
  unindexProduct(db, productId)
  const product = findProduct(db, productId)
  if (!product) return

  // A migration can only mark a product as stale, since SQL cannot work out this key.
  const sortName = toSortKey(product.name)
  if (sortName !== product.sortName) {
    db.update(products).set({ sortName }).where(eq(products.id, productId)).run()
  }
  indexProduct(db, productId, variantsOf(db, productId))
  // Its categories have changed.
  queueEvent(db, 'product.updated', productId)
}

/** Call after a variant has sold out or come back, outside a save of its product. */
export function refreshCard(db: Db, productId: number): void {
  storeCard(db, productId, pricedVariantsOf(db, productId))
}

/** Call after a sale has begun or ended. */
export function repriceProduct(db: Db, productId: number): void {
  const categoryIds = categoriesAbove(db, productId).map(category => category.id)
  const variants = variantsOf(db, productId)
  const giftCard = findProduct(db, productId)?.giftCard ?? false
  const priced = updateShownPrices(db, { id: productId, giftCard, categoryIds, variants })
  storeCard(db, productId, priced)
}

/** Call when a review is published or, with negative numbers, when it no longer is. */
export function addToRating(
  db: Db,
  productId: number,
  added: { stars: number; count: number },
): void {
  const product = getProduct(db, productId)
  const sums = {
    reviewStars: product.reviewStars + added.stars,
    reviewCount: product.reviewCount + added.count,
  }

  db.update(products).set(sums).where(eq(products.id, productId)).run()
}

export function newestProductIds(db: Db, categoryId: number, limit: number): number[] {
  const rows = selectNewest(db).all({ categoryId, limit })
  return rows.map(row => row.id)
}
