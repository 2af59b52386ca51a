import { eq, placeholder, sql, type Placeholder, type SQL } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { productSearch } from '#db/schema/search'
import { htmlToText } from '#platform/html'
import { fold } from '#shared/text'
import type { Product } from './queries'

// Chinese, Japanese and Korean do not mark where words end, so each character is a token and a
// query is a phrase.
const CJK_CHARACTER = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}ー]'
const WORD_CHARACTER = '[\\p{L}\\p{N}\\p{M}]'
const TOKEN = new RegExp(`${CJK_CHARACTER}|(?:(?!${CJK_CHARACTER})${WORD_CHARACTER})+`, 'gu')
const ENDS_IN_WORD_CHARACTER = new RegExp(`${WORD_CHARACTER}$`, 'u')

/** The text's tokens, without case or accents, separated by spaces. */
function tokenize(text: string) {
  const tokens = fold(text).match(TOKEN) ?? []
  return tokens.join(' ')
}

/**
 * The FTS5 query for what a shopper typed, or '' if it holds no word. Only letters and digits reach
 * FTS5, so its operators cannot.
 */
export function toSearchExpression(typed: string): string {
  const phrases: string[] = []

  for (const word of typed.split(/\s+/)) {
    const tokens = tokenize(word)
    if (!tokens) continue

    // A word matches by its beginning unless punctuation ends it: "100%" does not find "1000".
    const wildcard = ENDS_IN_WORD_CHARACTER.test(word) ? '*' : ''
    phrases.push(`"${tokens}"${wildcard}`)
  }

  return phrases.join(' ')
}

export function matchesSearch(expression: string | Placeholder): SQL {
  return sql`${productSearch} match ${expression}`
}

const insertEntry = prepared(db =>
  db.insert(productSearch).values({
    rowid: placeholder('id'),
    name: placeholder('name'),
    labels: placeholder('labels'),
    description: placeholder('description'),
  }),
)

type SearchEntry = ReturnType<typeof toSearchEntry>

/** The entries, by product id, that wait for the end of `withBatchedIndexing`. */
const openBatches = new WeakMap<Db, Map<number, SearchEntry>>()

function toSearchEntry(product: Product, labels: string[]) {
  return {
    id: product.id,
    name: tokenize(product.name),
    labels: tokenize(labels.join(' ')),
    description: tokenize(htmlToText(product.descriptionHtml)),
  }
}

export function addToSearch(db: Db, product: Product, labels: string[]): void {
  const entry = toSearchEntry(product, labels)
  const batch = openBatches.get(db)

  if (batch) batch.set(product.id, entry)
  else insertEntry(db).run(entry)
}

export function removeFromSearch(db: Db, productId: number): void {
  openBatches.get(db)?.delete(productId)
  db.delete(productSearch).where(eq(productSearch.rowid, productId)).run()
}

/**
 * Indexes the products that `work` saves in one go at its end. Between other statements, FTS5 would
 * write a segment for each.
 */
export function withBatchedIndexing(db: Db, work: () => void): void {
  const batch = new Map<number, SearchEntry>()
  openBatches.set(db, batch)

  try {
    work()
    for (const entry of batch.values()) insertEntry(db).run(entry)
  } finally {
    openBatches.delete(db)
  }
}
