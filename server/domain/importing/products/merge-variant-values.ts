import type { Db } from '#db/client'
import type { VariantDraft } from '../../catalog/variants'
import type { IncomingVariant } from '../formats/incoming'
import { mergeTaxClass } from './merge-tax-class'
import type { ImportIssue } from '../issues'
import type { Figure } from '../stock/figures'
import type { StockReading } from '../stock/reading'
import { settleStock } from '../stock/settle'

type Prices = Pick<VariantDraft, 'price' | 'compareAt'>

/** What merging one product needs, and what it finds. */
export interface Merging {
  db: Db
  reading: StockReading
  issues: ImportIssue[]
  /** The file's stock figures, by each variant's option values as JSON. */
  figures: Map<string, Figure>
}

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

/** Undefined if the file says nothing of the stock. */
function figureOf({ stock, available, exportMark = '' }: IncomingVariant): Figure | undefined {
  if (stock !== undefined) return { units: stock, exportMark }
  if (available === undefined) return undefined
  return { units: available ? null : 0, exportMark, isSwitch: true }
}

/**
 * One variant as it would be after the import. What the file does not speak of stays. `stocked` is the
 * variant whose stock it has: the `old` one, or one that it replaces.
 */
export function mergeVariantValues(
  incoming: IncomingVariant,
  { old, stocked }: { old?: VariantDraft; stocked?: VariantDraft },
  options: string[],
  merging: Merging,
): VariantDraft {
  const { db, reading, issues } = merging
  const { price, compareAt } = mergePrices(incoming, old ?? NO_PRICES)
  const isReduced = price !== null && compareAt !== null && compareAt > price

  const backorder = incoming.backorder ?? old?.backorder ?? false
  const { row } = incoming
  const figure = figureOf(incoming)
  const variant = stocked?.id ? { id: stocked.id, stock: stocked.stock } : undefined

  let stock = stocked?.stock ?? null
  if (figure) {
    stock = settleStock(db, reading, { row, figure, variant, backorder }, issues)
    merging.figures.set(JSON.stringify(options), figure)
  } else if (stock !== null && stock < 0 && !backorder) {
    issues.push({ level: 'warning', code: 'negative_stock', row, details: { stock } })
    stock = 0
  }

  const prices = { price, compareAt: isReduced ? compareAt : null }
  // A sale's dates would undo a price that a file has set without speaking of them.
  const hasSamePrices = price === old?.price && prices.compareAt === old.compareAt
  const oldSale = hasSamePrices ? (old.sale ?? null) : null
  if (old?.sale && !oldSale && incoming.sale === undefined) {
    issues.push({ level: 'warning', code: 'sale_dropped', row })
  }

  return {
    ...old,
    ...prices,
    sale: givenOr(incoming.sale, oldSale),
    weight: givenOr(incoming.weight, old?.weight ?? null),
    barcode: givenOr(incoming.barcode, old?.barcode ?? null),
    cost: givenOr(incoming.cost, old?.cost ?? null),
    measure: givenOr(incoming.measure, old?.measure ?? null),
    taxClass: mergeTaxClass(incoming, old?.taxClass ?? null, null),
    fileIds: (old ?? stocked)?.fileIds ?? [],
    options,
    backorder,
    stock,
    sku: givenOr(incoming.sku, old?.sku ?? null),
    imageUrl: givenOr(incoming.imageUrl, old?.imageUrl ?? null),
  }
}
