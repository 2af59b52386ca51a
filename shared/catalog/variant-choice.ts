interface Choosable {
  id: number
  options: string[]
  available: boolean
}

interface Choice<Variant> {
  variant: Variant
  distance: number
  /** False for a combination that cannot be bought, so that it can be shown as such. */
  exact: boolean
}

/** One for each other option that would change, and a half for a variant that cannot be bought. */
function distanceBetween(variant: Choosable, current: Choosable, optionIndex: number): number {
  const changedValues = variant.options.filter(
    (value, index) => index !== optionIndex && value !== current.options[index],
  )
  return changedValues.length + (variant.available ? 0 : 0.5)
}

/**
 * For each value of one option, the variant that picking it leads to: the one with the same other
 * values if that combination exists, or else the nearest one.
 */
export function choicesByValue<Variant extends Choosable>(
  variants: Variant[],
  current: Variant,
  optionIndex: number,
): Map<string, Choice<Variant>> {
  const choices = new Map<string, Choice<Variant>>()

  for (const variant of variants) {
    const value = variant.options[optionIndex]!
    const distance = distanceBetween(variant, current, optionIndex)
    const nearest = choices.get(value)
    if (nearest && nearest.distance <= distance) continue
    choices.set(value, { variant, distance, exact: distance === 0 })
  }
  return choices
}

/** The variant with this id, or else the first that can be bought. */
export function chosenVariant<Variant extends Choosable>(
  variants: Variant[],
  id: unknown,
): Variant {
  const named = variants.find(variant => variant.id === Number(id))
  return named ?? variants.find(variant => variant.available) ?? variants[0]!
}
