import { and, between, desc, isNull, or, placeholder, sql, type SQL } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { variants } from '#db/schema'
import { productSearch, searchTokens } from '#db/schema/search'
import { limitTo, listOf } from '#platform/rows'
import { matchesSearch } from './full-text'

// The ids that are found include those of products that are not active.

const isMatch = matchesSearch(placeholder('expression'))
const id = sql`${productSearch.rowid}`.as('id')

function selectList(db: Db, ids: SQL) {
  return db.select({ ids: listOf(sql`id`) }).from(sql`(${ids})`)
}

const selectAll = prepared(db => {
  const found = db.select({ id }).from(productSearch).where(isMatch)
  return selectList(db, found.getSQL())
})

const selectNewest = prepared(db => {
  const found = db.select({ id }).from(productSearch).where(isMatch)
  const newestFirst = found.orderBy(desc(productSearch.rowid)).getSQL()
  return selectList(db, sql`${newestFirst} ${limitTo(placeholder('limit'))}`)
})

const selectRanked = prepared(db => {
  const ids = placeholder('ids')
  // The plus keeps SQLite from searching once for each id.
  const isAmongIds = sql`+${productSearch.rowid} in (select value from json_each(${ids}))`
  const isWanted = or(isNull(ids), isAmongIds)
  const found = db.select({ id }).from(productSearch).where(and(isMatch, isWanted))
  return selectList(db, found.orderBy(productSearch.rank, productSearch.rowid).getSQL())
})

const selectBySku = prepared(db =>
  db
    .select({ id: variants.productId })
    .from(variants)
    .where(sql`${variants.sku} = ${placeholder('sku')} collate nocase`),
)

const selectTokenBetween = prepared(db =>
  db
    .select({ one: sql`1` })
    .from(searchTokens)
    .where(between(searchTokens.term, placeholder('first'), placeholder('last'))),
)

export function beginsLongerToken(db: Db, token: string): boolean {
  const longerTokens = { first: `${token}\u0001`, last: `${token}\u{10ffff}` }
  return selectTokenBetween(db).get(longerTokens) !== undefined
}

export function findIds(db: Db, expression: string): number[] {
  const { ids } = selectAll(db).get({ expression })!
  return ids
}

/** Those whose name alone matches, newest first. */
export function findIdsByName(db: Db, expression: string, limit: number): number[] {
  const { ids } = selectNewest(db).get({ expression: `name: (${expression})`, limit })!
  return ids
}

/** Puts the best matches first. */
export function rankIds(db: Db, expression: string, onlyIds?: number[]): number[] {
  const wanted = onlyIds ? JSON.stringify(onlyIds) : null
  const { ids } = selectRanked(db).get({ expression, ids: wanted })!
  return ids
}

export function findIdsBySku(db: Db, sku: string): number[] {
  const rows = selectBySku(db).all({ sku })
  return rows.map(row => row.id)
}
