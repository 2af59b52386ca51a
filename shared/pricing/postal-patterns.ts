// A tax rate names its postcodes exactly (10115), by their beginning (PE*), or as a range
// (90001...90099). A range is stored as beginnings, so any postcode is found by a few lookups.

const SEPARATORS = /[\s-]/g
const EXACT_OR_BEGINNING = /^[A-Z\d]{1,12}\*?$/
const RANGE = /^(\d{3,9})\s*(\.{2,3}|…|–|-)\s*(\d{3,9})$/
const TWO_CODES = /\d{4}\s+\d{4}/
const US_ZIP_LENGTH = 5

/** In plain capitals, and without the country that some put before it, as in CH-8001. */
export function plainPostalCode(postalCode: string, country: string): string {
  const code = postalCode.normalize('NFKC').toUpperCase()
  return code.startsWith(`${country}-`) ? code.slice(country.length + 1) : code
}

function compact(postalCode: string): string {
  return postalCode.normalize('NFKC').toUpperCase().replace(SEPARATORS, '')
}

/** The fewest beginnings that cover a range: 90098 to 90199 gives 90098, 90099 and 901. */
function beginningsOf(first: string, last: string): string[] {
  const beginnings: string[] = []
  let next = Number(first)

  while (next <= Number(last)) {
    let freeDigits = 0
    const fits = (size: number) => next % size === 0 && next + size - 1 <= Number(last)
    while (freeDigits < first.length && fits(10 ** (freeDigits + 1))) freeDigits++

    const code = String(next).padStart(first.length, '0')
    beginnings.push(code.slice(0, first.length - freeDigits))
    next += 10 ** freeDigits
  }
  return beginnings
}

/** The patterns to store for what a merchant wrote, or none if it cannot be read. */
export function toPatterns(entry: string): string[] {
  const [, first, separator, last] = RANGE.exec(entry.trim()) ?? []
  if (first && last && first.length === last.length) {
    return beginningsOf(first, last).map(beginning => `${beginning}*`)
  }

  // With ends of two lengths, a hyphen is part of one postcode, as in 100-0001.
  const isBrokenRange = separator !== undefined && separator !== '-'
  if (isBrokenRange || TWO_CODES.test(entry)) return []

  const pattern = compact(entry)
  return EXACT_OR_BEGINNING.test(pattern) ? [pattern] : []
}

/** Every pattern that a postcode matches, most specific first. */
export function patternsMatching(postalCode: string, country: string): string[] {
  const code = compact(plainPostalCode(postalCode, country))
  if (code === '') return []

  const patterns: string[] = []
  for (let length = code.length; length >= 0; length--) {
    const beginning = code.slice(0, length)
    // The four digits that may follow a ZIP code only narrow it down.
    const isWholeCode = length === code.length || (country === 'US' && length === US_ZIP_LENGTH)
    if (isWholeCode) patterns.push(beginning)
    patterns.push(`${beginning}*`)
  }
  return patterns
}
