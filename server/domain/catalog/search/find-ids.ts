import { and, between, desc, placeholder, sql, type SQL } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { variants } from '#db/schema'
import { productSearch, searchTokens } from '#db/schema/search'
import { matchesSearch } from './full-text'

// Ids come as one JSON list, which for a whole catalogue is read five times as fast as rows are.
// They include products that are not active.

const isMatch = matchesSearch(placeholder('expression'))
const id = sql`${productSearch.rowid}`.as('id')

/** SQLite compiles a statement again at each use if its limit is a bare placeholder. */
const LIMIT = sql`limit ${placeholder('limit')} + 0`

function selectList(db: Db, ids: SQL) {
  return db.select({ ids: sql<string>`json_group_array(id)` }).from(sql`(${ids})`)
}

const selectAll = prepared(db => {
  const found = db.select({ id }).from(productSearch).where(isMatch)
  return selectList(db, found.getSQL())
})

const selectNewest = prepared(db => {
  const found = db.select({ id }).from(productSearch).where(isMatch)
  return selectList(db, sql`${found.orderBy(desc(productSearch.rowid)).getSQL()} ${LIMIT}`)
})

const selectRanked = prepared(db => {
  // The plus keeps SQLite from searching once for each id.
  const isWanted = sql`+${productSearch.rowid} in (select value from json_each(${placeholder('ids')}))`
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
    .where(between(searchTokens.term, placeholder('first'), placeholder('last')))
    .limit(1),
)

export function beginsLongerToken(db: Db, token: string): boolean {
  const longerTokens = { first: `${token}\u0001`, last: `${token}\u{10ffff}` }
  return selectTokenBetween(db).get(longerTokens) !== undefined
}

export function findIds(db: Db, expression: string): number[] {
  const { ids } = selectAll(db).get({ expression })!
  return JSON.parse(ids)
}

/** Those whose name alone matches, newest first. */
export function findIdsByName(db: Db, expression: string, limit: number): number[] {
  const { ids } = selectNewest(db).get({ expression: `name: (${expression})`, limit })!
  return JSON.parse(ids)
}

/** Puts the best matches first. */
export function rankIds(db: Db, expression: string, productIds: number[]): number[] {
  const { ids } = selectRanked(db).get({ expression, ids: JSON.stringify(productIds) })!
  return JSON.parse(ids)
}

export function findIdsBySku(db: Db, sku: string): number[] {
  const rows = selectBySku(db).all({ sku })
  return rows.map(row => row.id)
}
