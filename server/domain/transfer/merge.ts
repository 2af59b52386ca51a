import { isDeepStrictEqual } from 'node:util'
import { optionsOf } from '#shared/catalog'
import type { ProductDraft, readProduct } from '../catalog/products'
import type { VariantDraft } from '../catalog/variants'
import type { Incoming, IncomingVariant } from './formats/incoming'
import type { Notice, NoticeCode } from './notices'

export type Stored = ReturnType<typeof readProduct>
export type Report = (level: Notice['level'], row: number, code: NoticeCode, details?: Notice['details']) => void

const given = <Value>(value: Value | undefined, fallback: Value) => value === undefined ? fallback : value

function mergeVariant(incoming: IncomingVariant, old: VariantDraft | undefined, options: string[], report: Report): VariantDraft {
  const price = given(incoming.price, old?.price ?? null)
  const compareAt = given(incoming.compareAt, old?.compareAt ?? null)
  const backorder = incoming.backorder ?? old?.backorder ?? false
  const stock = given(incoming.stock, old?.stock ?? null)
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

/** Variants match by their option values, or by SKU when the file names no options. Those that the file leaves out stay. */
function mergeVariants(incoming: Incoming, stored: Stored | undefined, report: Report) {
  const oldNames = stored?.options.map(option => option.name) ?? []
  const names = incoming.optionNames ?? oldNames
  const keep = names.length === oldNames.length
  if (stored && !keep) report('warning', incoming.row, 'variants_replaced')

  const result = new Map<string, VariantDraft>(keep ? stored?.variants.map(variant => [JSON.stringify(variant.options), variant]) : [])
  const rows = new Map<string, number>()
  for (const variant of incoming.variants) {
    const options = variant.options.length === names.length
      ? variant.options
      : stored?.variants.find(old => old.sku && old.sku.toLowerCase() === variant.sku?.toLowerCase())?.options
    const key = JSON.stringify(options)
    if (!options) {
      // A row about the product alone has no variant to find.
      if ((variant.price ?? variant.stock ?? null) !== null) report('error', variant.row, 'variant_unknown')
    }
    else if (rows.has(key)) report('error', variant.row, 'variant_repeated', { other: rows.get(key)! })
    else result.set(key, mergeVariant(variant, result.get(key), options, report))
    rows.set(key, variant.row)
  }
  const variants = [...result.values()]
  return { variants, options: optionsOf(names, variants) }
}

/** The product as it would be after the import, and whether that differs from how it is. */
export function merge(incoming: Incoming, stored: Stored | undefined, categoryIds: number[] | undefined, report: Report) {
  const draft: ProductDraft = {
    name: incoming.name ?? stored?.name ?? '',
    slug: stored?.slug ?? incoming.handle ?? '',
    status: incoming.status ?? stored?.status ?? 'active',
    featured: incoming.featured ?? stored?.featured ?? false,
    vendor: incoming.vendor ?? stored?.vendor ?? '',
    tags: incoming.tags ?? stored?.tags ?? [],
    images: incoming.images?.filter((image, index, all) => all.findIndex(({ url }) => url === image.url) === index) ?? stored?.images ?? [],
    descriptionHtml: incoming.descriptionHtml ?? stored?.descriptionHtml ?? '',
    categoryIds: categoryIds ? [...new Set(categoryIds)] : stored?.categoryIds ?? [],
    sourceId: stored?.sourceId ?? (incoming.handle ? null : incoming.sourceId ?? null),
    demo: false,
    ...mergeVariants(incoming, stored, report),
  }
  return { draft, changed: !stored || !isDeepStrictEqual({ ...stored, ...draft }, stored) }
}
