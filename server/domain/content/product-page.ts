import { and, count, eq, sum } from 'drizzle-orm'
import type { Db } from '#db/client'
import { pages, reviews } from '#db/schema'
import { notFound } from '#platform/errors'
import { htmlToText } from '#platform/html'
import { isAvailable, isOnBackorder, maxQuantityOf } from '#shared/catalog/products'
import { toGtin } from '#shared/catalog/product-data'
import { taxClassOf } from '#shared/pricing/tax'
import { summaryOf } from '#shared/texts/text'
import { createWithVat, type WithVat } from '../pricing/price-with-vat'
import { readSettings } from '../settings/settings'
import { variantsOf, type Product, type Variant } from '../catalog/queries'
import { asShown } from '../catalog/shown-prices'
import { findActiveProduct, findMainCategory } from '../catalog/browsing/storefront'
import { ratingOf } from '#shared/reviews'
import { hasFiles, isShippedVariant } from '../downloads/variant-files'
import { listSwatchesOf } from '../swatches/find'
import { untilShopChanges } from '../settings/revision-cache'

function verifiedRatingOf(db: Db, productId: number) {
  const counts = and(eq(reviews.verified, true), eq(reviews.status, 'published'))
  const sums = db
    .select({ stars: sum(reviews.rating).mapWith(Number), count: count() })
    .from(reviews)
    .where(and(eq(reviews.productId, productId), counts))
    .get()!
  return ratingOf(sums.stars, sums.count)
}

function findSizeChart(db: Db, pageId: number | null) {
  if (!pageId) return null

  const chart = { title: pages.title, html: pages.bodyHtml }
  return db.select(chart).from(pages).where(eq(pages.id, pageId)).get() ?? null
}

/** What every product's page needs of the settings and the tax rates. */
const readPricing = untilShopChanges(db => ({
  currency: readSettings(db).currency,
  withVat: createWithVat(db),
}))

function describeVariant(product: Product, variant: Variant, withVat: WithVat) {
  const taxClass = taxClassOf(variant, product)

  return {
    id: variant.id,
    options: variant.options,
    sku: variant.sku,
    gtin: toGtin(variant.barcode),
    price: variant.price,
    /** The same as `price`, unless the shop adds VAT at the checkout. */
    priceWithVat: variant.price === null ? null : withVat(variant.price, taxClass),
    compareAt: variant.compareAt,
    imageUrl: variant.imageUrl,
    measure: variant.measure,
    available: isAvailable(variant),
    onBackorder: isOnBackorder(variant),
    /** The day on which it is expected to ship, if it is on backorder and staff have said. */
    backorderOn: isOnBackorder(variant) ? variant.backorderOn : null,
    maxQuantity: maxQuantityOf(variant),
    /** Its buyers get something to download. */
    hasFiles: hasFiles(variant),
    needsShipping: isShippedVariant(variant, product),
  }
}

/** A product as shoppers see it. An old slug finds it too; the answer carries the current one. */
export function showProduct(db: Db, slug: string) {
  const product = findActiveProduct(db, slug)
  if (!product) throw notFound('product_not_found')

  const { currency, withVat } = readPricing(db)
  const shownVariants = variantsOf(db, product.id).map(asShown)

  return {
    id: product.id,
    slug: product.slug,
    name: product.name,
    vendor: product.vendor,
    currency,
    descriptionHtml: product.descriptionHtml,
    searchTitle: product.searchTitle || product.name,
    summary: product.searchDescription || summaryOf(htmlToText(product.descriptionHtml)),
    details: product.details,
    needsShipping: product.needsShipping,
    giftCard: product.giftCard,
    finalSale: product.finalSale,
    questions: product.questions,
    leadDays: product.leadDays,
    noWithdrawal: product.noWithdrawal,
    rating: ratingOf(product.reviewStars, product.reviewCount),
    /** Of the reviews that came through an order here. Search engines take no others. */
    verifiedRating: product.reviewCount > 0 ? verifiedRatingOf(db, product.id) : null,
    manufacturer: product.manufacturer,
    warnings: product.warnings,
    options: product.options,
    /** For each value of each option, a CSS background or null. */
    swatches: listSwatchesOf(db, product.options),
    sizeChart: findSizeChart(db, product.sizeChartId),
    images: product.images,
    category: findMainCategory(db, product.id) ?? null,
    variants: shownVariants.map(variant => describeVariant(product, variant, withVat)),
  }
}
