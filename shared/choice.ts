interface Choosable {
  options: string[]
  available: boolean
}

/**
 * The variant that picking a value leads to: the same other values if that combination exists, or else the
 * nearest one. `exact` is false for a combination that cannot be bought, so that it can be shown as such.
 */
export function pickValue<Variant extends Choosable>(
  variants: Variant[],
  current: Variant,
  option: number,
  value: string,
) {
  const closeness = (variant: Variant) =>
    variant.options.filter((other, index) => index === option || other === current.options[index])
      .length
  const nearest = variants
    .filter(variant => variant.options[option] === value)
    .sort((a, b) => closeness(b) - closeness(a) || Number(b.available) - Number(a.available))[0]
  return {
    variant: nearest,
    exact:
      nearest !== undefined && nearest.available && closeness(nearest) === current.options.length,
  }
}

/** The variant with this id, or else the first that can be bought. */
export function chosenVariant<Variant extends Choosable & { id: number }>(
  variants: Variant[],
  id: unknown,
) {
  return (
    variants.find(variant => variant.id === Number(id)) ??
    variants.find(variant => variant.available) ??
    variants[0]!
  )
}
