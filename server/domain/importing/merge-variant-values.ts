import type { VariantDraft } from '../catalog/variants'
import type { IncomingVariant } from './formats/incoming'
import type { Notice } from './notices'

type Prices = Pick<VariantDraft, 'price' | 'compareAt'>

const NO_PRICES: Prices = { price: null, compareAt: null }

/** Like `??`, except that null is a value: it comes from a blank cell, which clears the field. */
function givenOr<Value>(value: Value | undefined, fallback: Value): Value {
  return value === undefined ? fallback : value
}

/** For a file that has a regular price and a sale price, or just one of the two. */
function mergeSalePrices(incoming: IncomingVariant, old: Prices): Prices {
  const oldRegularPrice = old.compareAt ?? old.price
  const oldSalePrice = old.compareAt === null ? null : old.price
  const regularPrice = givenOr(incoming.regularPrice, oldRegularPrice)
  const salePrice = givenOr(incoming.salePrice, oldSalePrice)

  const hasBothPrices = salePrice !== null && incoming.regularPrice !== null
  const isOnSale = hasBothPrices && salePrice < (incoming.regularPrice ?? Infinity)
  if (isOnSale) return { price: salePrice, compareAt: regularPrice }
  return { price: regularPrice, compareAt: incoming.compareAt ?? null }
}

function mergePrices(incoming: IncomingVariant, old: Prices): Prices {
  if ('regularPrice' in incoming) return mergeSalePrices(incoming, old)
  return {
    price: givenOr(incoming.price, old.price),
    compareAt: givenOr(incoming.compareAt, old.compareAt),
  }
}

function mergeStock({ stock, available }: IncomingVariant, oldStock: number | null): number | null {
  if (stock !== undefined) return stock
  if (available === undefined) return oldStock
  if (!available) return 0

  // A plain "in stock" says nothing against a count that the shop already has.
  const hasUnits = oldStock !== null && oldStock > 0
  return hasUnits ? oldStock : null
}

/** One variant as it would be after the import. What the file does not speak of stays. */
export function mergeVariantValues(
  incoming: IncomingVariant,
  old: VariantDraft | undefined,
  options: string[],
  notices: Notice[],
): VariantDraft {
  const { price, compareAt } = mergePrices(incoming, old ?? NO_PRICES)
  const isReduced = price !== null && compareAt !== null && compareAt > price

  const backorder = incoming.backorder ?? old?.backorder ?? false
  let stock = mergeStock(incoming, old?.stock ?? null)
  if (stock !== null && stock < 0 && !backorder) {
    const { row } = incoming
    notices.push({ level: 'warning', code: 'negative_stock', row, details: { stock } })
    stock = 0
  }

  const prices = { price, compareAt: isReduced ? compareAt : null }
  // A sale's dates would undo a price that a file has set without speaking of them.
  const hasSamePrices = price === old?.price && prices.compareAt === old.compareAt
  const oldSale = hasSamePrices ? (old.sale ?? null) : null
  if (old?.sale && !oldSale && incoming.sale === undefined) {
    notices.push({ level: 'warning', code: 'sale_dropped', row: incoming.row })
  }

  return {
    ...old,
    ...prices,
    sale: givenOr(incoming.sale, oldSale),
    weight: givenOr(incoming.weight, old?.weight ?? null),
    barcode: givenOr(incoming.barcode, old?.barcode ?? null),
    options,
    backorder,
    stock,
    sku: givenOr(incoming.sku, old?.sku ?? null),
    imageUrl: givenOr(incoming.imageUrl, old?.imageUrl ?? null),
  }
}
