interface Variant {
  id?: number
  options: string[]
  sku: string | null
  stock: number | null
  stockSeen?: number | null
}

// How the product form's variants follow its options. An option without values yet is '' on every variant.

const without = (options: string[], index: number) => options.filter((_, other) => other !== index)

/** The first variant of each combination of the other options. */
function oneOfEach<Item extends Variant>(variants: Item[], index: number) {
  const key = (variant: Item) => JSON.stringify(without(variant.options, index))
  return variants.filter(
    (variant, position) => variants.findIndex(other => key(other) === key(variant)) === position,
  )
}

export const addOption = <Item extends Variant>(variants: Item[]) =>
  variants.map(variant => ({ ...variant, options: [...variant.options, ''] }))

export const removeOption = <Item extends Variant>(variants: Item[], index: number) =>
  oneOfEach(variants, index).map(variant => ({
    ...variant,
    options: without(variant.options, index),
  }))

export const renameValue = <Item extends Variant>(
  variants: Item[],
  index: number,
  from: string,
  to: string,
) =>
  variants.map(variant =>
    variant.options[index] === from
      ? { ...variant, options: variant.options.with(index, to) }
      : variant,
  )

/** The first value goes to the variants that exist. Each later one adds variants at the same prices, with no stock. */
export function addValue<Item extends Variant>(
  variants: Item[],
  index: number,
  value: string,
): Item[] {
  if (variants.some(variant => variant.options[index] === value)) return variants
  if (variants[0]?.options[index] === '') return renameValue(variants, index, '', value)
  return [
    ...variants,
    ...oneOfEach(variants, index).map(variant => ({
      ...variant,
      ...{
        id: undefined,
        sku: null,
        stockSeen: undefined,
        stock: variant.stock === null ? null : 0,
      },
      options: variant.options.with(index, value),
    })),
  ]
}

export function removeValue<Item extends Variant>(variants: Item[], index: number, value: string) {
  const rest = variants.filter(variant => variant.options[index] !== value)
  return rest.length ? rest : renameValue(variants, index, value, '')
}
