import type { Product, Variant } from '#shared/api'
import { productPath } from '#shared/catalog'
import { currencyDigits, toDecimal } from '#shared/money'
import { absoluteUrl } from '#shared/urls'

interface Shop {
  url: string
  currency: string
}

function offerOf(product: Product, variant: Variant, shop: Shop): object | undefined {
  if (variant.price === null) return undefined
  const availability = variant.available ? 'InStock' : 'OutOfStock'
  return {
    '@type': 'Offer',
    url: `${shop.url}${productPath(product.slug)}?variant=${variant.id}`,
    sku: variant.sku ?? undefined,
    price: toDecimal(variant.price, currencyDigits(shop.currency)),
    priceCurrency: shop.currency,
    availability: `https://schema.org/${availability}`,
  }
}

/** A product as schema.org describes one, for search engines. */
export function productJsonLd(product: Product, shop: Shop): string {
  const offers = product.variants.map(variant => offerOf(product, variant, shop))
  const json = JSON.stringify({
    '@context': 'https://schema.org',
    '@type': 'Product',
    name: product.name,
    description: product.summary,
    image: product.images.map(image => absoluteUrl(image.url, shop.url)),
    brand: product.vendor ? { '@type': 'Brand', name: product.vendor } : undefined,
    offers: offers.filter(Boolean),
  })
  // So that no name can close the script element.
  return json.replaceAll('<', '\\u003c')
}
