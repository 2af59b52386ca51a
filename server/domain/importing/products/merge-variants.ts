import { optionsOf, variantTitle, type ProductOption } from '#shared/catalog/products'
import { fold } from '#shared/texts/text'
import type { ProductDraft } from '../../catalog/products'
import type { VariantDraft } from '../../catalog/variants'
import type { IncomingProduct, IncomingVariant } from '../formats/incoming'
import { matchVariants } from './match-variants'
import { mergeVariantValues, type Merging } from './merge-variant-values'
import { withValueInPlace } from '#shared/catalog/value-order'

/** Each takes a pass over the others. More than this are no sizes, and go last. */
const MAX_VALUES_PLACED = 20

type OptionsAndVariants = Pick<ProductDraft, 'options' | 'variants'>

const NOT_FOUND = -1

function mergeOptionNames(incoming: IncomingProduct, oldOptions: ProductOption[]): string[] {
  const oldNames = oldOptions.map(option => option.name)
  if (!incoming.optionNames) return oldNames
  return incoming.optionNames.map((name, index) => name || oldNames[index] || `Option ${index + 1}`)
}

/** For each of the file's options, its position among the stored ones. */
function storedPositions(names: string[], incoming: IncomingVariant[], stored: ProductOption[]) {
  return names.map((name, index) => {
    const position = stored.findIndex(option => fold(option.name) === fold(name))
    if (position !== NOT_FOUND) return position

    // An option that was only renamed still has values in common.
    const oldValues = new Set(stored[index]?.values.map(value => value.toLowerCase()))
    const wasRenamed = incoming.some(({ options }) =>
      oldValues.has(options[index]?.toLowerCase() ?? ''),
    )
    return wasRenamed ? index : NOT_FOUND
  })
}

/**
 * The stored variants with their values in the order of the file's options, or undefined if those
 * are other options.
 */
function reorderStoredVariants(
  names: string[],
  incoming: IncomingVariant[],
  stored: OptionsAndVariants,
): VariantDraft[] | undefined {
  if (names.length !== stored.options.length) return undefined

  const positions = storedPositions(names, incoming, stored.options)
  const hasRepeats = new Set(positions).size < positions.length
  if (hasRepeats || positions.includes(NOT_FOUND)) return undefined

  return stored.variants.map(variant => {
    const options = positions.map(position => variant.options[position]!)
    return { ...variant, options }
  })
}

function hasPriceOrStock({ price, regularPrice, salePrice, stock }: IncomingVariant): boolean {
  return [price, regularPrice, salePrice, stock].some(value => typeof value === 'number')
}

/**
 * Merges each of the file's variants into the kept one that it stands for, or adds it. One that has the
 * SKU of a `replaced` one goes on from that one's stock.
 */
function mergeInto(
  { kept, replaced }: { kept: VariantDraft[]; replaced: VariantDraft[] },
  incomingVariants: IncomingVariant[],
  names: string[],
  merging: Merging,
): VariantDraft[] {
  const { issues } = merging
  const matches = matchVariants(kept, incomingVariants)
  const predecessors = matchVariants(replaced, incomingVariants)
  const merged = new Map(kept.map(variant => [variant, variant]))
  const added: VariantDraft[] = []
  const lastRows = new Map<string, number>()
  for (const incoming of incomingVariants) {
    const { row } = incoming
    const old = matches.get(incoming)
    const values = incoming.options.length === names.length ? incoming.options : old?.options
    if (!values) {
      // A row about the product alone has no variant to find.
      if (hasPriceOrStock(incoming)) issues.push({ level: 'error', code: 'variant_unknown', row })
      continue
    }

    const key = JSON.stringify(values)
    const other = lastRows.get(key)
    lastRows.set(key, row)
    if (other) {
      issues.push({ level: 'error', code: 'variant_repeated', row, details: { other } })
      continue
    }

    const stocked = old ?? predecessors.get(incoming)
    const variant = mergeVariantValues(incoming, { old, stocked }, values, merging)
    if (old) merged.set(old, variant)
    else added.push(variant)
  }

  // It may be one of them under another name, which would double its stock.
  const leftOut = kept.filter(variant => merged.get(variant) === variant)
  if (added.length > 0 && leftOut[0]) {
    const details = { name: variantTitle(leftOut[0].options) }
    issues.push({
      level: 'warning',
      code: 'variant_left_out',
      row: incomingVariants[0]?.row,
      details,
    })
  }

  return [...merged.values(), ...added]
}

/** The order that staff have given the values stays, and a new size joins it in its place. */
function orderOf({ name, values }: ProductOption, storedOptions: ProductOption[]) {
  const storedOrder = storedOptions.find(option => option.name === name)?.values
  if (!storedOrder) return values

  const known = new Set(storedOrder)
  const added = values.filter(value => !known.has(value))
  return added.length > MAX_VALUES_PLACED
    ? storedOrder
    : added.reduce(withValueInPlace, storedOrder)
}

/** A product's options and variants after the import. Variants that the file leaves out stay. */
export function mergeVariants(
  incoming: IncomingProduct,
  stored: OptionsAndVariants | undefined,
  merging: Merging,
): OptionsAndVariants {
  const names = mergeOptionNames(incoming, stored?.options ?? [])
  const kept = stored && reorderStoredVariants(names, incoming.variants, stored)
  if (stored && !kept) {
    merging.issues.push({ level: 'warning', code: 'variants_replaced', row: incoming.row })
  }

  const before = kept ? { kept, replaced: [] } : { kept: [], replaced: stored?.variants ?? [] }
  const variants = mergeInto(before, incoming.variants, names, merging)
  const orders = optionsOf(names, variants).map(option => orderOf(option, stored?.options ?? []))
  return { options: optionsOf(names, variants, orders), variants }
}
