import { and, between, eq, or, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { searchWords } from '#db/schema'
import { fold } from '#shared/texts/text'
import { isOneSlipApart } from './word-forms'

// The catalogue's own words. A word stays here after its product has gone, so whoever asks for one
// checks that it still finds something.

const MAX_COMPOUNDS = 30

/** As in "Ölkanne". After a single letter, a word is only a rhyme: "rain" in "train". */
const MIN_FIRST_PART = 2

const wordLength = sql`length(${searchWords.word})`

const insertWords = prepared(db =>
  db
    .insert(searchWords)
    // Without a `where`, SQLite would read `on conflict` as part of a join.
    .select(sql`select key, value from json_each(${placeholder('spellings')}) where true`)
    .onConflictDoNothing(),
)

const selectSpelling = prepared(db =>
  db
    .select({ spelling: searchWords.spelling })
    .from(searchWords)
    .where(eq(searchWords.word, placeholder('word'))),
)

const selectCompounds = prepared(db =>
  db
    .select({ word: searchWords.word })
    .from(searchWords)
    .where(sql`instr(${searchWords.word}, ${placeholder('part')}) > ${MIN_FIRST_PART}`)
    .orderBy(wordLength, searchWords.word)
    .limit(MAX_COMPOUNDS),
)

const selectSimilar = prepared(db => {
  const hasStart = sql`${searchWords.word} like ${placeholder('start')}`
  const hasEnd = sql`${searchWords.word} like ${placeholder('end')}`
  const hasLength = between(wordLength, placeholder('shortest'), placeholder('longest'))

  return db
    .select({ word: searchWords.word })
    .from(searchWords)
    .where(and(hasLength, or(hasStart, hasEnd)))
})

export function addSearchWords(db: Db, spellings: string[]): void {
  const pairs = Array.from(new Set(spellings), spelling => [fold(spelling), spelling])
  if (pairs.length === 0) return

  insertWords(db).run({ spellings: JSON.stringify(Object.fromEntries(pairs)) })
}

/** A word with the accents that it has in the catalogue. */
export function spellingOf(db: Db, word: string): string {
  return selectSpelling(db).get({ word })?.spelling ?? word
}

/** The longer words that hold this one: "kanne" is in "teekanne". */
export function findCompounds(db: Db, part: string): string[] {
  const rows = selectCompounds(db).all({ part })
  return rows.map(row => row.word)
}

/** The words that one slip of the finger would turn into this one. */
export function findSimilarWords(db: Db, typed: string): string[] {
  // One slip leaves either the word's start or its end as it is.
  const half = Math.floor((typed.length - 1) / 2)
  const rows = selectSimilar(db).all({
    start: `${typed.slice(0, half)}%`,
    end: `%${typed.slice(-half)}`,
    shortest: typed.length - 1,
    longest: typed.length + 1,
  })
  return rows.map(row => row.word).filter(word => isOneSlipApart(word, typed))
}
