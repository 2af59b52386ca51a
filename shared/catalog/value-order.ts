const CLOTHING_SIZES = [
  ['xxs', '2xs'],
  ['xs', 'x-small', 'extra small'],
  ['s', 'small'],
  ['m', 'medium'],
  ['l', 'large'],
  ['xl', 'x-large', 'xlarge', 'extra large'],
  ['xxl', '2xl', 'xx-large', 'xxlarge'],
  ['xxxl', '3xl'],
]

const collator = new Intl.Collator('en', { numeric: true })

function sizeRankOf(value: string): number {
  const rank = CLOTHING_SIZES.findIndex(names => names.includes(value.toLowerCase()))
  return rank === -1 ? CLOTHING_SIZES.length : rank
}

/** The number that a value begins with. The collator would put 0.5 before 0.25. */
function numberOf(value: string): number {
  const number = Number.parseFloat(value.replace(/,(?=\d{1,2}(?!\d))/, '.'))
  return Number.isFinite(number) ? number : Number.MAX_SAFE_INTEGER
}

function isSize(value: string): boolean {
  return sizeRankOf(value) < CLOTHING_SIZES.length || numberOf(value) < Number.MAX_SAFE_INTEGER
}

/** Sorts a filter's values: S, M, L, then 1.5, 2, 10, then the rest by the alphabet. */
export function compareValues(a: string, b: string): number {
  return sizeRankOf(a) - sizeRankOf(b) || numberOf(a) - numberOf(b) || collator.compare(a, b)
}

/** Adds a value to an option's. A size goes to its place if the others are in order, and else last. */
export function withValueInPlace(values: string[], added: string): string[] {
  if (values.includes(added)) return values

  const isAscending = values.every((value, index) => {
    return index === 0 || compareValues(values[index - 1]!, value) <= 0
  })
  const all = [...values, added]
  return isAscending && all.every(isSize) ? all.sort(compareValues) : all
}
