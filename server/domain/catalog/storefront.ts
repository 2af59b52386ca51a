import { and, eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { categories, productCategories, products } from '#db/schema'
import { notFound } from '#platform/errors'
import { htmlToText } from '#platform/html'
import { isAvailable, isOnBackorder, maxQuantityOf } from '#shared/catalog'
import { toGtin } from '#shared/product-data'
import { summaryOf } from '#shared/text'
import { withVatFor } from '../pricing/price-with-vat'
import { readSettings } from '../settings/settings'
import { categoryWithAncestors, type Category } from './categories'
import { findProduct, variantsOf, type Product, type Variant } from './queries'
import { asShown } from './shown-prices'
import { findProductIdBySlug } from './slugs'

/** A product's main category is the first that it was put in. */
const selectMainCategory = prepared(db =>
  db
    .select({ id: categories.id, slug: categories.slug, name: categories.name })
    .from(productCategories)
    .innerJoin(categories, eq(categories.id, productCategories.categoryId))
    .where(eq(productCategories.productId, placeholder('productId')))
    .orderBy(sql`${productCategories}.rowid`),
)

export function findMainCategory(
  db: Db,
  productId: number,
): Pick<Category, 'id' | 'slug' | 'name'> | undefined {
  return selectMainCategory(db).get({ productId })
}

/** A product's main category and that one's ancestors, outermost first. */
export function categoryTrailOf(db: Db, productId: number): Category[] {
  const category = findMainCategory(db, productId)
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

function describeVariant(variant: Variant, withVat: (price: number) => number) {
  return {
    id: variant.id,
    options: variant.options,
    sku: variant.sku,
    gtin: toGtin(variant.barcode),
    price: variant.price,
    /** The same as `price`, unless the shop adds VAT at the checkout. */
    priceWithVat: variant.price === null ? null : withVat(variant.price),
    compareAt: variant.compareAt,
    imageUrl: variant.imageUrl,
    measure: variant.measure,
    available: isAvailable(variant),
    onBackorder: isOnBackorder(variant),
    maxQuantity: maxQuantityOf(variant),
  }
}

/** A product as shoppers see it. An old slug finds it too; the answer carries the current one. */
export function showProduct(db: Db, slug: string) {
  const product = findActiveProduct(db, slug)
  if (!product) throw notFound('product_not_found')

  const withVat = withVatFor(db, product.taxClass)
  const shownVariants = variantsOf(db, product.id).map(asShown)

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
    category: findMainCategory(db, product.id) ?? null,
    variants: shownVariants.map(variant => describeVariant(variant, withVat)),
  }
}
