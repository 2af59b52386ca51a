// Letters whose stroke or ligature is not a combining mark, so that decomposing leaves them alone.
const PLAIN_SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ł: 'l',
  ı: 'i',
  ς: 'σ',
}
const SPECIAL_LETTERS = /[ßæœøđłıς]/g

// Latin, Greek and Cyrillic accents, Hebrew points and Arabic vowels. Other scripts' marks are
// part of the word.
const ACCENTS = /[\u0300-\u036F\u0591-\u05BD\u05C1\u05C2\u064B-\u065F]/g

const PLAIN_ASCII = /^[ -~]*$/
const LATIN_WORDS = /\p{Script=Latin}+/gu
const APOSTROPHES = /['’]/g
const SEPARATORS = /[^\p{L}\p{N}\p{M}_]+/gu
const OUTER_HYPHENS = /^-|-$/g
const VALID_SLUG = /^[\p{L}\p{N}\p{M}_-]+$/u
const MAX_SLUG_LENGTH = 200
const SUMMARY_LENGTH = 160

/** Text without case or accents, for searching, sorting and comparing. */
export function fold(text: string): string {
  if (PLAIN_ASCII.test(text)) return text.toLowerCase()

  const decomposed = text.normalize('NFKD').toLowerCase()
  const withoutAccents = decomposed.replace(ACCENTS, '')
  const plain = withoutAccents.replace(SPECIAL_LETTERS, letter => PLAIN_SPELLINGS[letter]!)
  return plain.normalize('NFC')
}

const NUMBERS = /(0*)(\d+)/g

/** A longer number is a larger one. Leading zeros go last, so that 007 and 7 stay two names. */
function toSortableNumber(_match: string, zeros: string, digits: string): string {
  const length = String(digits.length).padStart(3, '0')
  return length + digits + zeros
}

/** Text that SQLite sorts as people expect: 1, 2, 10, and Épicerie under E. */
export function toSortKey(name: string): string {
  return fold(name).replace(NUMBERS, toSortableNumber)
}

/** For `sort`: by the characters' codes, which is quick and the same in every language. */
export function compareTexts(a: string, b: string): number {
  if (a === b) return 0
  return a < b ? -1 : 1
}

/** The first characters of a text, with no emoji cut in half. One takes up to two of a string's units. */
export function beginningOf(text: string, length: number): string {
  const characters = [...text.slice(0, 2 * length)]
  return characters.slice(0, length).join('')
}

/** About what a search engine shows of a text. */
export function summaryOf(text: string): string {
  return beginningOf(text, SUMMARY_LENGTH).replace(/\s+/g, ' ')
}

/** A slug for a name: Latin letters lose their accents, other scripts stay as they are. */
export function slugify(name: string): string {
  const lowerCase = name.normalize('NFC').toLowerCase()
  const plain = lowerCase.replace(LATIN_WORDS, fold).replace(APOSTROPHES, '')
  const hyphenated = plain.replace(SEPARATORS, '-')
  // Counted in characters, so that none is cut in half.
  const shortened = [...hyphenated].slice(0, MAX_SLUG_LENGTH).join('')
  return shortened.replace(OUTER_HYPHENS, '')
}

/** A slug that someone chose stays as it is, if it can be part of a URL at all. */
export function toSlug(text: string): string {
  return VALID_SLUG.test(text) ? text.normalize('NFC').toLowerCase() : slugify(text)
}

const UMLAUT = /([aou])\u0308/gi

/** Text as a search of people compares it: folded, and without apostrophes. */
export function toSearchText(text: string): string {
  return fold(text).replace(APOSTROPHES, '')
}

/** A name as it is, and as it is spelt without umlauts if it has any: Müller is Mueller too. */
export function spellingsOf(name: string): string[] {
  const withoutUmlauts = name.normalize('NFD').replace(UMLAUT, '$1e').normalize()
  return [...new Set([name, withoutUmlauts])]
}
