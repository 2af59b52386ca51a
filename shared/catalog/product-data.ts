import { sum } from '../pricing/money'
import { fold } from '../texts/text'

// What the feed and the structured data tell search engines about a variant.

/** The options that Google knows, and their names in the shop's languages. */
const OPTION_NAMES = {
  color: ['color', 'colour', 'farbe', 'couleur', '颜色'],
  size: ['size', 'grosse', 'groesse', 'taille', 'pointure', 'talla', 'tamano', '尺码', '尺寸'],
  material: ['material', 'matiere', 'materiau', '材质'],
  pattern: ['pattern', 'muster', 'motif', 'estampado', '图案'],
}

const GTIN = /^(?:\d{8}|\d{12,14})$/
/** Among 13 digits, these beginnings are kept for shops' own codes and for coupons. */
const RESTRICTED_RANGE = /^(?:2|0[245]|9[89])/

/** `color`, `size`, `material` or `pattern`, if an option's name means one of them. */
export function attributeOf(optionName: string): string | undefined {
  const entry = Object.entries(OPTION_NAMES).find(([, names]) => names.includes(fold(optionName)))
  return entry?.[0]
}

/** A variant's values by their attributes, as in `{ size: 'M' }`. */
export function attributesOf(
  options: { name: string }[],
  values: string[],
): Record<string, string> {
  const attributes: Record<string, string> = {}
  for (const [index, { name }] of options.entries()) {
    const attribute = attributeOf(name)
    if (attribute) attributes[attribute] = values[index]!
  }
  return attributes
}

/** The barcode, if it is a GTIN whose check digit fits. A shop's own codes are not. */
export function toGtin(barcode: string | null): string | null {
  if (!barcode || !GTIN.test(barcode)) return null
  if (RESTRICTED_RANGE.test(barcode.padStart(14, '0').slice(1))) return null

  const digitsFromRight = [...barcode].reverse().map(Number)
  const weighted = digitsFromRight.map((digit, place) => (place % 2 === 0 ? digit : 3 * digit))
  return sum(weighted) % 10 === 0 ? barcode : null
}
