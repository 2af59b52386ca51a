import { and, eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { listings } from '#db/schema'
import { productSearch } from '#db/schema/search'
import { createPacer } from '#platform/time'
import { spellingsOf } from '#shared/texts/text'
import { matchesSearch } from './full-text'
import { MAX_WORDS, tokensOf, toSearchExpression } from './terms'
import { findCompounds, findSimilarWords, spellingOf } from './words'
import { singularsAndPlurals, splitsOf, withoutSpeltOutUmlauts } from './word-forms'

// When the exact words find nothing, each is read in other ways, the nearest first, until all of them
// together find a product.

/** One way to read a search, or a word of it. */
export interface Reading {
  /** For FTS5. */
  expression: string
  /** For the shopper. */
  label: string
}

interface Attempt {
  db: Db
  pause: () => Promise<void>
  /** It is known to find nothing. */
  typedExpression: string
  /** Combinations multiply, so only so many are tried. */
  triesLeft: number
}

const MAX_TRIES = 100
const MAX_WORD_LENGTH = 40
const WORDS_IN_LABEL = 3

/** In a shorter word, or in a number, one changed character makes another thing altogether. */
const GUESSABLE_WORD = /^\p{L}{4,}$/u

const selectAnyMatch = prepared(db =>
  db
    .select({ one: sql`1` })
    .from(sql`${productSearch} cross join ${listings}`)
    .where(
      and(matchesSearch(placeholder('expression')), eq(listings.productId, productSearch.rowid)),
    )
    .limit(1),
)

/** Whether shoppers find any product at all with an FTS5 query. */
export function findsProduct(db: Db, expression: string): boolean {
  return selectAnyMatch(db).get({ expression }) !== undefined
}

/** Any of some words, each as if it had been typed. Those that no product has are left out. */
function* anyOf(db: Db, words: string[]): Generator<Reading> {
  const found = [...new Set(words)].filter(word => findsProduct(db, `"${word}"`))
  if (found.length === 0) return

  const quoted = found.map(word => `"${word}"*`)
  const spellings = found.slice(0, WORDS_IN_LABEL).map(word => spellingOf(db, word))
  yield { expression: `(${quoted.join(' OR ')})`, label: spellings.join(' / ') }
}

function labelOfSplit(db: Db, [first, second]: [string, string]) {
  if (/^\p{L}$/u.test(first)) return `${first}-${second}`
  return `${spellingOf(db, first)} ${spellingOf(db, second)}`
}

/** "tshirt" as "t-shirt", and "pixel8" as "pixel 8". */
function* asTwoWords(db: Db, words: string[]): Generator<Reading> {
  for (const parts of words.flatMap(splitsOf)) {
    const expression = `"${parts.join(' ')}"`
    if (findsProduct(db, expression)) yield { expression, label: labelOfSplit(db, parts) }
  }
}

/** A generator, so that the costly guesses at the end are made only if they are needed. */
function* otherReadingsOf(db: Db, typed: string): Generator<Reading> {
  // Without its punctuation: "t-shirt" as "tshirt".
  const word = tokensOf(typed).join('')
  if (word.length > MAX_WORD_LENGTH) return

  const withUmlautsSpeltOut = spellingsOf(typed).map(spelling => tokensOf(spelling).join(''))
  const spellings = [...withUmlautsSpeltOut, ...withoutSpeltOutUmlauts(word)]
  const forms = spellings.flatMap(singularsAndPlurals)

  yield* anyOf(db, spellings)
  yield* anyOf(db, forms)
  yield* asTwoWords(db, [word, ...singularsAndPlurals(word)])
  if (!GUESSABLE_WORD.test(word)) return

  const compoundsOf = (parts: string[]) =>
    parts.filter(part => GUESSABLE_WORD.test(part)).flatMap(part => findCompounds(db, part))
  yield* anyOf(db, compoundsOf(spellings))
  yield* anyOf(db, findSimilarWords(db, word))
  yield* anyOf(db, compoundsOf(forms))
}

/** The readings of the first word, each with the words that it leaves. */
function* readingsOfFirst(db: Db, words: string[]): Generator<[Reading, string[]]> {
  const [first = '', second, ...afterSecond] = words
  const afterFirst = words.slice(1)

  yield [{ expression: toSearchExpression(first), label: first }, afterFirst]

  if (second) {
    // "500 ml" as "500ml", and "tea pots" as "teapot".
    const joined = tokensOf(first + second).join('')
    const forms = [joined, ...singularsAndPlurals(joined)]
    for (const reading of anyOf(db, forms)) yield [reading, afterSecond]
  }

  for (const reading of otherReadingsOf(db, first)) yield [reading, afterFirst]
}

function followedBy(before: Reading | undefined, next: Reading): Reading {
  if (!before) return next
  return {
    expression: `${before.expression} AND ${next.expression}`,
    label: `${before.label} ${next.label}`,
  }
}

/** Goes on from a reading of the earlier words, and steps back where the rest finds nothing. */
async function readOn(
  attempt: Attempt,
  words: string[],
  before?: Reading,
): Promise<Reading | undefined> {
  if (words.length === 0) return before

  for (const [next, rest] of readingsOfFirst(attempt.db, words)) {
    if (attempt.triesLeft === 0) return undefined
    attempt.triesLeft--
    await attempt.pause()

    const reading = followedBy(before, next)
    const isAsTyped = reading.expression === attempt.typedExpression
    if (isAsTyped || !findsProduct(attempt.db, reading.expression)) continue

    const whole = await readOn(attempt, rest, reading)
    if (whole) return whole
  }
  return undefined
}

/** For words that find nothing: what the shopper may have meant, if that finds anything. */
export function findLooseReading(db: Db, typed: string): Promise<Reading | undefined> {
  const words = typed.split(/\s+/).filter(word => tokensOf(word).length > 0)
  const typedExpression = toSearchExpression(typed)
  const attempt = { db, pause: createPacer(), typedExpression, triesLeft: MAX_TRIES }
  return readOn(attempt, words.slice(0, MAX_WORDS))
}
