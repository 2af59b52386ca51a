import { eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { productSearch } from '#db/schema/search'
import { fold } from '#shared/text'
import { textOf } from '../html'

// Chinese, Japanese and Korean do not mark where words end, so each character is a token and a query is a phrase.
const CJK = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}ー'
const TOKEN = new RegExp(`[${CJK}]|(?:(?![${CJK}])[\\p{L}\\p{N}\\p{M}])+`, 'gu')

const tokens = (text: string) => fold(text).match(TOKEN)?.join(' ') ?? ''

/**
 * The FTS5 query for what a shopper typed, or '' if it holds no word. Only letters and digits reach FTS5, so
 * its operators cannot. A word matches by its beginning unless punctuation ends it: "100%" does not find "1000".
 */
export function matchExpression(typed: string) {
  return typed.split(/\s+/).flatMap((word) => {
    const phrase = tokens(word)
    return phrase ? `"${phrase}"${/[\p{L}\p{N}\p{M}]$/u.test(word) ? '*' : ''}` : []
  }).join(' ')
}

export const matches = (expression: unknown) => sql`${productSearch} match ${expression}`

const insertEntry = prepared(db => db.insert(productSearch).values({
  rowid: placeholder('id'),
  name: placeholder('name'),
  labels: placeholder('labels'),
  description: placeholder('description'),
}))

export function addToSearch(db: Db, id: number, product: { name: string, descriptionHtml: string }, labels: string[]) {
  insertEntry(db).run({ id, name: tokens(product.name), labels: tokens(labels.join(' ')), description: tokens(textOf(product.descriptionHtml)) })
}

export function removeFromSearch(db: Db, id: number) {
  db.delete(productSearch).where(eq(productSearch.rowid, id)).run()
}
