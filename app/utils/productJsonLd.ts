import type { Product } from '#shared/api'
import { productPath } from '#shared/catalog'
import { currencyDigits, toDecimal } from '#shared/money'

/** A product as schema.org describes one, for search engines. */
export function productJsonLd(
  product: Product,
  { url, currency }: { url: string; currency: string },
) {
  const json = JSON.stringify({
    '@context': 'https://schema.org',
    '@type': 'Product',
    name: product.name,
    description: product.summary,
    image: product.images.map(image => (image.url.startsWith('/') ? url + image.url : image.url)),
    brand: product.vendor ? { '@type': 'Brand', name: product.vendor } : undefined,
    offers: product.variants.flatMap(({ id, sku, price, available }) =>
      price === null
        ? []
        : {
            '@type': 'Offer',
            url: `${url}${productPath(product.slug)}?variant=${id}`,
            sku: sku ?? undefined,
            price: toDecimal(price, currencyDigits(currency)),
            priceCurrency: currency,
            availability: `https://schema.org/${available ? 'InStock' : 'OutOfStock'}`,
          },
    ),
  })
  // So that no name can close the script element.
  return json.replaceAll('<', '\\u003c')
}
