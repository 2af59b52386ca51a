import { and, desc, eq, ne, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { categories, listings, productCategories, products } from '#db/schema'
import { notFound } from '#platform/errors'
import { htmlToText } from '#platform/html'
import { isAvailable, maxQuantityOf } from '#shared/catalog'
import { toGtin } from '#shared/product-data'
import { summaryOf } from '#shared/text'
import { readSettings } from '../settings/settings'
import { listProductCards } from './cards'
import { categoryWithAncestors, type Category } from './categories'
import { WHOLE_CATALOG } from './listings'
import { findProduct, variantsOf, type Product, type Variant } from './queries'
import { asShown } from './shown-prices'
import { findProductIdBySlug } from './slugs'

const RELATED_PRODUCTS = 4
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

export function newestProductIds(
  db: Db,
  categoryId: number,
  limit: number,
  exceptId = NO_PRODUCT,
): number[] {
  const rows = selectNewest(db).all({ categoryId, limit, exceptId })
  return rows.map(row => row.id)
}

/** A product's main category and that one's ancestors, outermost first. */
export function categoryTrailOf(db: Db, productId: number): Category[] {
  const category = selectMainCategory(db).get({ productId })
  return categoryWithAncestors(db, category?.id ?? null)
}

export function findActiveProduct(db: Db, slug: string): Product | undefined {
  const id = findProductIdBySlug(db, slug)
  const product = id ? findProduct(db, id) : undefined
  return product?.status === 'active' ? product : undefined
}

const selectActiveId = prepared(db =>
  db
    .select({ id: products.id })
    .from(products)
    .where(and(eq(products.slug, placeholder('slug')), eq(products.status, 'active'))),
)

/** With its current slug, which is the usual case, the product itself is not read. */
export function findActiveProductId(db: Db, slug: string): number | undefined {
  const found = selectActiveId(db).get({ slug }) ?? findActiveProduct(db, slug)
  return found?.id
}

function describeVariant(variant: Variant) {
  return {
    id: variant.id,
    options: variant.options,
    sku: variant.sku,
    gtin: toGtin(variant.barcode),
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
  const product = findActiveProduct(db, slug)
  if (!product) throw notFound('product_not_found')

  return {
    id: product.id,
    slug: product.slug,
    name: product.name,
    vendor: product.vendor,
    currency: readSettings(db).currency,
    descriptionHtml: product.descriptionHtml,
    searchTitle: product.searchTitle || product.name,
    summary: product.searchDescription || summaryOf(htmlToText(product.descriptionHtml)),
    details: product.details,
    needsShipping: product.needsShipping,
    manufacturer: product.manufacturer,
    warnings: product.warnings,
    options: product.options,
    images: product.images,
    category: selectMainCategory(db).get({ productId: product.id }) ?? null,
    variants: variantsOf(db, product.id).map(asShown).map(describeVariant),
  }
}

/** The newest of the product's main category, filled up from the whole catalogue. */
export function listRelatedProducts(db: Db, slug: string) {
  const id = findActiveProductId(db, slug)
  if (!id) throw notFound('product_not_found')

  const category = selectMainCategory(db).get({ productId: id })

  const fromCategory = category ? newestProductIds(db, category.id, RELATED_PRODUCTS, id) : []
  if (fromCategory.length === RELATED_PRODUCTS) return listProductCards(db, fromCategory)

  const fromCatalog = newestProductIds(db, WHOLE_CATALOG, RELATED_PRODUCTS, id)
  const distinctIds = [...new Set([...fromCategory, ...fromCatalog])]

  return listProductCards(db, distinctIds.slice(0, RELATED_PRODUCTS))
}
