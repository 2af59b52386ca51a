// Letters whose stroke or ligature is not a combining mark, so that decomposing leaves them alone.
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ł: 'l',
  ı: 'i',
  ς: 'σ',
}
// Latin, Greek and Cyrillic accents, Hebrew points and Arabic vowels. Other scripts' marks are part of the word.
const ACCENTS = /[\u0300-\u036F\u0591-\u05BD\u05C1\u05C2\u064B-\u065F]/g

/** Text without case or accents, for searching, sorting and comparing. */
export function fold(text: string) {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(/[ßæœøđłıς]/g, letter => PLAIN[letter]!)
    .normalize('NFC')
}

/** An address for a name: Latin letters lose their accents, other scripts stay as they are. */
export function slugify(name: string) {
  const plain = name
    .normalize('NFC')
    .toLowerCase()
    .replace(/\p{Script=Latin}+/gu, fold)
    .replace(/['’]/g, '')
  return [...plain.replace(/[^\p{L}\p{N}\p{M}_]+/gu, '-')]
    .slice(0, 200)
    .join('')
    .replace(/^-|-$/g, '')
}

/** A slug that someone chose stays as it is, if it can be an address at all. */
export const toSlug = (text: string) =>
  /^[\p{L}\p{N}\p{M}_-]+$/u.test(text) ? text.normalize('NFC').toLowerCase() : slugify(text)
