import type { Product, Variant } from '#shared/api'
import { fullName, productPath, variantTitle } from '#shared/catalog/products'
import { currencyDigits, toDecimal } from '#shared/pricing/money'
import { attributeOf, attributesOf } from '#shared/catalog/product-data'
import { absoluteUrl } from '#shared/content/urls'

interface Shop {
  url: string
  currency: string
  pause: object | null
}

function availabilityOf({ available, onBackorder }: Variant, shop: Shop): string {
  if (!available || shop.pause) return 'OutOfStock'
  return onBackorder ? 'BackOrder' : 'InStock'
}

function offersOf(product: Product, variant: Variant, shop: Shop): object[] {
  if (variant.priceWithVat === null) return []

  const offer = {
    '@type': 'Offer',
    url: shop.url + productPath(product.slug, variant.id),
    sku: variant.sku ?? undefined,
    price: toDecimal(variant.priceWithVat, currencyDigits(shop.currency)),
    priceCurrency: shop.currency,
    availability: `https://schema.org/${availabilityOf(variant, shop)}`,
    availabilityStarts: variant.backorderOn ?? undefined,
  }
  return [offer]
}

function describeVariant(product: Product, variant: Variant, shop: Shop): object {
  const imageUrl = variant.imageUrl ?? product.images[0]?.url

  return {
    '@type': 'Product',
    name: fullName(product.name, variantTitle(variant.options)),
    image: imageUrl && absoluteUrl(imageUrl, shop.url),
    // Each variant needs an id. This one is also the feed's.
    sku: variant.sku ?? String(variant.id),
    gtin: variant.gtin ?? undefined,
    ...attributesOf(product.options, variant.options),
    offers: offersOf(product, variant, shop),
  }
}

/** Google takes no ratings that were given on another site, so imported reviews do not count here. */
function describeRating({ verifiedRating }: Product): object | undefined {
  if (!verifiedRating) return undefined
  const { average: ratingValue, count: reviewCount } = verifiedRating
  return { '@type': 'AggregateRating', ratingValue, reviewCount }
}

/** A product as schema.org describes one, for search engines. With several variants, it is a group. */
export function productJsonLd(product: Product, shop: Shop): string {
  const { variants, options } = product
  const common = {
    name: product.name,
    description: product.summary,
    image: product.images.map(image => absoluteUrl(image.url, shop.url)),
    brand: product.vendor ? { '@type': 'Brand', name: product.vendor } : undefined,
    aggregateRating: describeRating(product),
  }
  if (variants.length === 1)
    return toJsonLd({ ...describeVariant(product, variants[0]!, shop), ...common })

  const attributes = options.flatMap(option => attributeOf(option.name) ?? [])
  return toJsonLd({
    '@type': 'ProductGroup',
    ...common,
    url: shop.url + productPath(product.slug),
    productGroupID: `p${product.id}`,
    variesBy: attributes.map(attribute => `https://schema.org/${attribute}`),
    hasVariant: variants.map(variant => describeVariant(product, variant, shop)),
  })
}
