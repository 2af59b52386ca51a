import type { ProductOption } from './products'

// How the product form's variants follow its options. `index` is an option's position, and an
// option without values yet is '' on every variant.

interface Variant {
  id?: number
  options: string[]
  sku: string | null
  barcode?: string | null
  stock: number | null
  stockSeen?: number | null
}

/** The first variant of each combination of the other options. */
function oneOfEachCombination<Item extends Variant>(variants: Item[], index: number): Item[] {
  const firstByCombination = new Map<string, Item>()
  for (const variant of variants) {
    const combination = JSON.stringify(variant.options.toSpliced(index, 1))
    if (!firstByCombination.has(combination)) firstByCombination.set(combination, variant)
  }
  return [...firstByCombination.values()]
}

/** A new variant like this one, at the same prices and with no stock. */
function copyWithValue<Item extends Variant>(variant: Item, index: number, value: string): Item {
  return {
    ...variant,
    id: undefined,
    sku: null,
    barcode: null,
    stock: variant.stock === null ? null : 0,
    stockSeen: undefined,
    options: variant.options.with(index, value),
  }
}

export function addOption<Item extends Variant>(variants: Item[]): Item[] {
  return variants.map(variant => ({ ...variant, options: [...variant.options, ''] }))
}

export function removeOption<Item extends Variant>(variants: Item[], index: number): Item[] {
  const kept = oneOfEachCombination(variants, index)
  return kept.map(variant => ({ ...variant, options: variant.options.toSpliced(index, 1) }))
}

export function renameValue<Item extends Variant>(
  variants: Item[],
  index: number,
  from: string,
  to: string,
): Item[] {
  return variants.map(variant => {
    if (variant.options[index] !== from) return variant
    return { ...variant, options: variant.options.with(index, to) }
  })
}

/** The first value goes to the variants that exist. Each later one adds variants. */
export function addValue<Item extends Variant>(
  variants: Item[],
  index: number,
  value: string,
): Item[] {
  const isKnown = variants.some(variant => variant.options[index] === value)
  if (isKnown) return variants

  const isFirstValue = variants[0]?.options[index] === ''
  if (isFirstValue) return renameValue(variants, index, '', value)

  const originals = oneOfEachCombination(variants, index)
  const added = originals.map(variant => copyWithValue(variant, index, value))
  return [...variants, ...added]
}

/** Removing an option's last value keeps its variants. */
export function removeValue<Item extends Variant>(
  variants: Item[],
  index: number,
  value: string,
): Item[] {
  const remaining = variants.filter(variant => variant.options[index] !== value)
  return remaining.length > 0 ? remaining : renameValue(variants, index, value, '')
}

/** By the first option's order, then by the second's, and so on. */
export function sortVariants<Item extends Variant>(
  variants: Item[],
  options: ProductOption[],
): Item[] {
  const places = options.map(({ values }) => new Map(values.map((value, place) => [value, place])))

  function compare(a: Item, b: Item) {
    const differences = places.map((placeOf, index) => {
      return placeOf.get(a.options[index]!)! - placeOf.get(b.options[index]!)!
    })
    return differences.find(difference => difference !== 0) ?? 0
  }
  return variants.toSorted(compare)
}
