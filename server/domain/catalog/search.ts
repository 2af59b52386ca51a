import { eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { productSearch } from '#db/schema/search'
import { fold } from '#shared/text'
import { textOf } from '#platform/html'

// Chinese, Japanese and Korean do not mark where words end, so each character is a token and a query is a phrase.
const CJK = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}ー'
const TOKEN = new RegExp(`[${CJK}]|(?:(?![${CJK}])[\\p{L}\\p{N}\\p{M}])+`, 'gu')

const tokens = (text: string) => fold(text).match(TOKEN)?.join(' ') ?? ''

/**
 * The FTS5 query for what a shopper typed, or '' if it holds no word. Only letters and digits reach FTS5, so
 * its operators cannot. A word matches by its beginning unless punctuation ends it: "100%" does not find "1000".
 */
export function matchExpression(typed: string) {
  return typed
    .split(/\s+/)
    .flatMap(word => {
      const phrase = tokens(word)
      return phrase ? `"${phrase}"${/[\p{L}\p{N}\p{M}]$/u.test(word) ? '*' : ''}` : []
    })
    .join(' ')
}

export const matches = (expression: unknown) => sql`${productSearch} match ${expression}`

const insertEntry = prepared(db =>
  db.insert(productSearch).values({
    rowid: placeholder('id'),
    name: placeholder('name'),
    labels: placeholder('labels'),
    description: placeholder('description'),
  }),
)

const heldBack = new WeakMap<Db, Map<number, Record<string, unknown>>>()

export function addToSearch(
  db: Db,
  id: number,
  product: { name: string; descriptionHtml: string },
  labels: string[],
) {
  const entry = {
    id,
    name: tokens(product.name),
    labels: tokens(labels.join(' ')),
    description: tokens(textOf(product.descriptionHtml)),
  }
  if (!heldBack.get(db)?.set(id, entry)) insertEntry(db).run(entry)
}

export function removeFromSearch(db: Db, id: number) {
  heldBack.get(db)?.delete(id)
  db.delete(productSearch).where(eq(productSearch.rowid, id)).run()
}

/** Indexes the products that `work` saves in one go at its end. Between other statements, FTS5 would write a segment for each. */
export function indexingOnce(db: Db, work: () => void) {
  const entries = new Map<number, Record<string, unknown>>()
  heldBack.set(db, entries)
  try {
    work()
    for (const entry of entries.values()) insertEntry(db).run(entry)
  } finally {
    heldBack.delete(db)
  }
}
