import type { Db } from '#db/client'
import { fullName, unitsLeft, variantTitle } from '#shared/catalog/products'
import { fold } from '#shared/texts/text'
import { listProducts } from '../catalog/editing/admin-products'
import { variantsOf, type Variant } from '../catalog/queries'
import { asShown } from '../catalog/shown-prices'

const PRODUCTS_READ = 10
const VARIANTS_OFFERED = 50

function describeVariant(productName: string, variant: Variant) {
  return {
    variantId: variant.id,
    name: fullName(productName, variantTitle(variant.options)),
    sku: variant.sku,
    barcode: variant.barcode,
    price: asShown(variant).price,
    left: unitsLeft(variant),
  }
}

type Offered = ReturnType<typeof describeVariant>

/** How many of the words a variant has. Its very SKU or barcode, as a scanner types it, beats all. */
function scoreOf({ name, sku, barcode }: Offered, text: string) {
  const codes = [sku, barcode].map(code => fold(code ?? ''))
  if (text !== '' && codes.includes(text)) return Number.MAX_SAFE_INTEGER

  const ownText = [fold(name), ...codes].join(' ')
  return text.split(/\s+/).filter(word => ownText.includes(word)).length
}

/** What staff can put into an order, best match first. */
export async function listVariantsOnSale(db: Db, q: string) {
  const query = { q, status: 'active', page: 1, pageSize: PRODUCTS_READ } as const
  const { items: products } = await listProducts(db, query)
  const offered = products.flatMap(product => {
    const priced = variantsOf(db, product.id).filter(variant => variant.price !== null)
    return priced.map(variant => describeVariant(product.name, variant))
  })

  const scored = offered.map(variant => ({ variant, score: scoreOf(variant, fold(q)) }))
  scored.sort((a, b) => b.score - a.score)
  return scored.slice(0, VARIANTS_OFFERED).map(({ variant }) => variant)
}
