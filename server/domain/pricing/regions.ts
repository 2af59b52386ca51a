import { allCountries } from 'country-region-data'
import { fold } from '#shared/texts/text'

export interface Region {
  code: string
  name: string
}

const NEITHER_LETTER_NOR_DIGIT = /[^\p{L}\p{N}]/gu

const codesByCountry = new Map<string, Map<string, string>>()

/** Without case, accents, spaces or dots: "N.Y." gives "ny". */
function simplify(spelling: string) {
  return fold(spelling).replace(NEITHER_LETTER_NOR_DIGIT, '')
}

export function regionsOf(country: string): Region[] {
  const [, , regions = []] = allCountries.find(([, code]) => code === country) ?? []
  const withCodes = regions.filter(([, code]) => code).map(([name, code]) => ({ code, name }))
  return withCodes.sort((a, b) => a.name.localeCompare(b.name))
}

function indexRegions(country: string) {
  const codes = new Map<string, string>()
  for (const { code, name } of regionsOf(country)) {
    for (const spelling of [name, code, `${country}-${code}`]) codes.set(simplify(spelling), code)
  }
  return codes
}

/** The code of a region that is written as its code or its name, in any way. */
export function findRegionCode(country: string, spelling: string): string | undefined {
  const codes = codesByCountry.get(country) ?? indexRegions(country)
  codesByCountry.set(country, codes)
  return codes.get(simplify(spelling))
}

/** What all spellings of one region have in common. It is empty for no region. */
export function regionKey(country: string, spelling: string): string {
  return findRegionCode(country, spelling) ?? simplify(spelling)
}

/** A rate lists its regions, or spellings of one, with commas between them. */
export function spellingsIn(list: string): string[] {
  const spellings = list.split(',').map(spelling => spelling.trim())
  return spellings.filter(spelling => simplify(spelling) !== '')
}

export function regionKeysIn(country: string, list: string): string[] {
  return spellingsIn(list).map(spelling => regionKey(country, spelling))
}

/** A rate's list in which no spelling is known. Where shoppers choose from ours, that is a slip. */
export function namesNoRegion(country: string, list: string): boolean {
  const spellings = spellingsIn(list)
  return spellings.length > 0 && !spellings.some(spelling => findRegionCode(country, spelling))
}
