import { optionsOf } from '#shared/catalog'
import { fold } from '#shared/text'
import type { ProductDraft } from '../catalog/products'
import type { VariantDraft } from '../catalog/variants'
import type { Incoming, IncomingVariant } from './formats/incoming'
import type { Report } from './notices'

type Stored = Pick<ProductDraft, 'options' | 'variants'>

const given = <Value>(value: Value | undefined, fallback: Value) =>
  value === undefined ? fallback : value

/** A file gives either what is paid and what it is compared with, or a regular price and a sale price, or just one of a pair. */
function pricesAfter(
  incoming: IncomingVariant,
  { price = null, compareAt = null }: Partial<VariantDraft> = {},
) {
  if (!('regular' in incoming))
    return { price: given(incoming.price, price), compareAt: given(incoming.compareAt, compareAt) }
  const regular = given(incoming.regular, compareAt ?? price)
  const sale = given(incoming.sale, compareAt === null ? null : price)
  const onSale = sale !== null && incoming.regular !== null && sale < (incoming.regular ?? Infinity)
  return onSale
    ? { price: sale, compareAt: regular }
    : { price: regular, compareAt: incoming.compareAt ?? null }
}

/** A plain "in stock" says nothing against a count that the shop already has. */
function stockAfter({ stock, available }: IncomingVariant, old: number | null) {
  if (stock !== undefined || available === undefined) return given(stock, old)
  return available ? ((old ?? 0) > 0 ? old : null) : 0
}

function mergeVariant(
  incoming: IncomingVariant,
  old: VariantDraft | undefined,
  options: string[],
  report: Report,
): VariantDraft {
  const { price, compareAt } = pricesAfter(incoming, old)
  const backorder = incoming.backorder ?? old?.backorder ?? false
  const stock = stockAfter(incoming, old?.stock ?? null)
  const oversold = stock !== null && stock < 0 && !backorder
  if (oversold) report('warning', incoming.row, 'negative_stock', { stock })
  return {
    ...old,
    ...{ options, price, backorder },
    compareAt: price !== null && compareAt !== null && compareAt > price ? compareAt : null,
    stock: oversold ? 0 : stock,
    sku: given(incoming.sku, old?.sku ?? null),
    imageUrl: given(incoming.imageUrl, old?.imageUrl ?? null),
  }
}

/** The stored variants with their values in the order of the file's options, or undefined if those are other options. */
function alignedWith(names: string[], incoming: IncomingVariant[], { options, variants }: Stored) {
  const positions = names.map((name, index) => {
    const byName = options.findIndex(option => fold(option.name) === fold(name))
    // An option that was only renamed still has values in common.
    return byName < 0 &&
      incoming.some(variant => options[index]?.values.includes(variant.options[index]!))
      ? index
      : byName
  })
  const fits =
    names.length === options.length &&
    new Set(positions).size === names.length &&
    !positions.includes(-1)
  return fits
    ? variants.map(variant => ({
        ...variant,
        options: positions.map(position => variant.options[position]!),
      }))
    : undefined
}

/** Variants match by their option values, or by SKU when the file names no options. Those that the file leaves out stay. */
export function mergeVariants(incoming: Incoming, stored: Stored | undefined, report: Report) {
  const oldNames = stored?.options.map(option => option.name) ?? []
  const names =
    incoming.optionNames?.map((name, index) => name || oldNames[index] || `Option ${index + 1}`) ??
    oldNames
  const kept = stored && alignedWith(names, incoming.variants, stored)
  if (stored && !kept) report('warning', incoming.row, 'variants_replaced')

  const result = new Map(kept?.map(variant => [JSON.stringify(variant.options), variant]))
  const rows = new Map<string, number>()
  for (const variant of incoming.variants) {
    const bySku = kept?.filter(
      old => old.sku && old.sku.toLowerCase() === variant.sku?.toLowerCase(),
    )
    const options =
      variant.options.length === names.length
        ? variant.options
        : bySku?.length === 1
          ? bySku[0]!.options
          : undefined
    const key = JSON.stringify(options)
    if (!options) {
      // A row about the product alone has no variant to find.
      if (
        [variant.price, variant.regular, variant.sale, variant.stock].some(
          value => typeof value === 'number',
        )
      )
        report('error', variant.row, 'variant_unknown')
    } else if (rows.has(key))
      report('error', variant.row, 'variant_repeated', { other: rows.get(key)! })
    else result.set(key, mergeVariant(variant, result.get(key), options, report))
    rows.set(key, variant.row)
  }
  const variants = [...result.values()]
  return { variants, options: optionsOf(names, variants) }
}
