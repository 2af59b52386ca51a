import { and, desc, eq, ne, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { categories, listings, productCategories, products } from '#db/schema'
import { notFound } from '#platform/errors'
import { htmlToText } from '#platform/html'
import { isAvailable, maxQuantityOf } from '#shared/catalog'
import { readSettings } from '../settings/settings'
import { listProductCards } from './cards'
import { listPublicCategories } from './categories'
import { WHOLE_CATALOG } from './listings'
import { findProduct, variantsOf, type Product, type Variant } from './queries'
import { findProductIdBySlug } from './slugs'

const FEATURED_PRODUCTS = 9
const RELATED_PRODUCTS = 4
const HOME_CATEGORIES = 10
/** A category's picture comes from one of its newest products. */
const COVER_CANDIDATES = 4
/** About what a search engine shows of a description. */
const SUMMARY_CHARACTERS = 160
/** Ids start at 1. */
const NO_PRODUCT = 0

/** A product's main category is the first that it was put in. */
const selectMainCategory = prepared(db =>
  db
    .select({ id: categories.id, slug: categories.slug, name: categories.name })
    .from(productCategories)
    .innerJoin(categories, eq(categories.id, productCategories.categoryId))
    .where(eq(productCategories.productId, placeholder('productId')))
    .orderBy(sql`${productCategories}.rowid`),
)

const selectNewest = prepared(db => {
  const isInCategory = eq(listings.categoryId, placeholder('categoryId'))
  const isAnotherProduct = ne(listings.productId, placeholder('exceptId'))

  return db
    .select({ id: listings.productId })
    .from(listings)
    .where(and(isInCategory, isAnotherProduct))
    .orderBy(desc(listings.productId))
    .limit(placeholder('limit'))
})

const selectFeatured = prepared(db =>
  db
    .select({ id: products.id })
    .from(products)
    .where(and(eq(products.featured, true), eq(products.status, 'active')))
    .orderBy(desc(products.id))
    .limit(FEATURED_PRODUCTS),
)

function newestProductIds(db: Db, categoryId: number, limit: number, exceptId = NO_PRODUCT) {
  const rows = selectNewest(db).all({ categoryId, limit, exceptId })
  return rows.map(row => row.id)
}

export function findActiveProduct(db: Db, slug: string): Product | undefined {
  const id = findProductIdBySlug(db, slug)
  const product = id ? findProduct(db, id) : undefined
  return product?.status === 'active' ? product : undefined
}

function getActiveProduct(db: Db, slug: string) {
  const product = findActiveProduct(db, slug)
  if (!product) throw notFound('product_not_found')
  return product
}

/** Cut by whole characters, so that no emoji is split. One takes up to two of a string's units. */
function summaryOf(descriptionHtml: string) {
  const beginning = htmlToText(descriptionHtml).slice(0, 2 * SUMMARY_CHARACTERS)
  const characters = [...beginning]
  return characters.slice(0, SUMMARY_CHARACTERS).join('')
}

function describeVariant(variant: Variant) {
  return {
    id: variant.id,
    options: variant.options,
    sku: variant.sku,
    price: variant.price,
    compareAt: variant.compareAt,
    imageUrl: variant.imageUrl,
    measure: variant.measure,
    available: isAvailable(variant),
    maxQuantity: maxQuantityOf(variant),
  }
}

/** A product as shoppers see it. An old slug finds it too; the answer carries the current one. */
export function showProduct(db: Db, slug: string) {
  const product = getActiveProduct(db, slug)

  return {
    id: product.id,
    slug: product.slug,
    name: product.name,
    vendor: product.vendor,
    currency: readSettings(db).currency,
    descriptionHtml: product.descriptionHtml,
    searchTitle: product.searchTitle || product.name,
    summary: product.searchDescription || summaryOf(product.descriptionHtml),
    details: product.details,
    needsShipping: product.needsShipping,
    manufacturer: product.manufacturer,
    warnings: product.warnings,
    options: product.options,
    images: product.images,
    category: selectMainCategory(db).get({ productId: product.id }) ?? null,
    variants: variantsOf(db, product.id).map(describeVariant),
  }
}

/** The newest of the product's main category, filled up from the whole catalogue. */
export function listRelatedProducts(db: Db, slug: string) {
  const { id } = getActiveProduct(db, slug)
  const category = selectMainCategory(db).get({ productId: id })

  const fromCategory = category ? newestProductIds(db, category.id, RELATED_PRODUCTS, id) : []
  const fromCatalog = newestProductIds(db, WHOLE_CATALOG, RELATED_PRODUCTS, id)
  const distinctIds = [...new Set([...fromCategory, ...fromCatalog])]

  return listProductCards(db, distinctIds.slice(0, RELATED_PRODUCTS))
}

/** A shop that features nothing shows its newest products. */
function featuredProductIds(db: Db) {
  const featured = selectFeatured(db).all()
  if (featured.length === 0) return newestProductIds(db, WHOLE_CATALOG, FEATURED_PRODUCTS)

  return featured.map(product => product.id)
}

function coverImageUrl(db: Db, categoryId: number) {
  const productIds = newestProductIds(db, categoryId, COVER_CANDIDATES)
  const cover = listProductCards(db, productIds).findLast(card => card.imageUrl)
  return cover?.imageUrl ?? null
}

export function showHome(db: Db) {
  const topLevel = listPublicCategories(db).filter(category => category.parentId === null)
  const shownCategories = topLevel.slice(0, HOME_CATEGORIES)

  return {
    featured: listProductCards(db, featuredProductIds(db)),
    categories: shownCategories.map(category => ({
      slug: category.slug,
      name: category.name,
      imageUrl: coverImageUrl(db, category.id),
    })),
  }
}
