import { fold } from '#shared/texts/text'

/** One word of a search. Punctuation inside it, as in "t-shirt", makes it several tokens. */
interface Term {
  tokens: string[]
  isPrefix: boolean
}

// Chinese, Japanese and Korean do not mark where words end, so each character is a token and a
// query is a phrase.
const CJK_CHARACTER = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}ー]'
const WORD_CHARACTER = '[\\p{L}\\p{N}\\p{M}]'
const TOKEN = new RegExp(`${CJK_CHARACTER}|(?:(?!${CJK_CHARACTER})${WORD_CHARACTER})+`, 'gu')
const ENDS_IN_WORD_CHARACTER = new RegExp(`${WORD_CHARACTER}$`, 'u')
const PLAIN_WORD = /^[\p{L}\p{M}]{3,40}$/u

// Every token is a pass over a part of the index. What follows these limits is not searched for,
// which can only find more.
export const MAX_WORDS = 8
const MAX_TOKENS = 16
const MAX_REPEATS = 3

export function tokensOf(text: string): string[] {
  return fold(text).match(TOKEN) ?? []
}

/** The text's tokens, without case or accents, separated by spaces. */
export function tokenize(text: string): string {
  return tokensOf(text).join(' ')
}

/** The text's words in lower case, with their accents. Numbers and short words are left out. */
export function spellingsIn(text: string): string[] {
  const tokens = text.normalize().toLowerCase().match(TOKEN) ?? []
  return tokens.filter(token => PLAIN_WORD.test(token))
}

/** Up to the token that comes once too often, as in "s-s-s-s". */
function untilRepetitive(tokens: string[]): string[] {
  const counts = new Map<string, number>()

  for (const [index, token] of tokens.entries()) {
    const count = (counts.get(token) ?? 0) + 1
    if (count > MAX_REPEATS) return tokens.slice(0, index)
    counts.set(token, count)
  }
  return tokens
}

function readTerms(typed: string): Term[] {
  const terms: Term[] = []
  let tokensLeft = MAX_TOKENS

  for (const word of new Set(typed.split(/\s+/))) {
    const tokens = untilRepetitive(tokensOf(word)).slice(0, tokensLeft)
    if (tokens.length === 0) continue
    tokensLeft -= tokens.length

    // A word matches by its beginning unless punctuation ends it: "100%" does not find "1000".
    terms.push({ tokens, isPrefix: ENDS_IN_WORD_CHARACTER.test(word) })
  }
  return terms.slice(0, MAX_WORDS)
}

/** Such a prefix stands for a large share of all words. */
function endsInOneLetterPrefix({ tokens, isPrefix }: Term): boolean {
  return isPrefix && tokens.at(-1)?.length === 1
}

function toExpression(term: Term, isLastLetter: boolean): string {
  const phrase = `"${term.tokens.join(' ')}"`
  if (!endsInOneLetterPrefix(term)) return term.isPrefix ? `${phrase}*` : phrase

  // A single letter is a whole word. The last one may also begin one, but not in a description.
  return isLastLetter ? `(${phrase} OR {name labels}: ${phrase}*)` : phrase
}

/**
 * The FTS5 query for what a shopper typed, or '' if it holds no word. Only letters and digits reach
 * FTS5, so its operators cannot. A token that begins no longer one is found faster as a whole word.
 */
export function toSearchExpression(
  typed: string,
  beginsLongerToken: (token: string) => boolean = () => true,
): string {
  const terms = readTerms(typed)
  const lastLetter = terms.findLast(endsInOneLetterPrefix)

  const expressions = terms.map(term => {
    const isPrefix = term.isPrefix && beginsLongerToken(term.tokens.at(-1)!)
    return toExpression({ ...term, isPrefix }, term === lastLetter)
  })
  return expressions.join(' AND ')
}
