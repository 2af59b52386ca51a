interface Choosable {
  id: number
  options: string[]
  available: boolean
}

interface Choice<Variant> {
  variant: Variant | undefined
  /** False for a combination that cannot be bought, so that it can be shown as such. */
  exact: boolean
}

/**
 * The variant that picking a value leads to: the one with the same other values if that
 * combination exists, or else the nearest one.
 */
export function pickValue<Variant extends Choosable>(
  variants: Variant[],
  current: Variant,
  optionIndex: number,
  value: string,
): Choice<Variant> {
  const wanted = current.options.with(optionIndex, value)

  function matchingValues(variant: Variant): number {
    return variant.options.filter((option, index) => option === wanted[index]).length
  }

  function nearestFirst(a: Variant, b: Variant): number {
    const byValues = matchingValues(b) - matchingValues(a)
    return byValues || Number(b.available) - Number(a.available)
  }

  const candidates = variants.filter(variant => variant.options[optionIndex] === value)
  const [nearest] = candidates.sort(nearestFirst)
  if (!nearest) return { variant: undefined, exact: false }

  const hasAllValues = matchingValues(nearest) === wanted.length
  return { variant: nearest, exact: hasAllValues && nearest.available }
}

/** The variant with this id, or else the first that can be bought. */
export function chosenVariant<Variant extends Choosable>(
  variants: Variant[],
  id: unknown,
): Variant {
  const named = variants.find(variant => variant.id === Number(id))
  return named ?? variants.find(variant => variant.available) ?? variants[0]!
}
