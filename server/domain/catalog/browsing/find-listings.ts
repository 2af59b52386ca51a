import { and, count, desc, eq, placeholder, sql, type SQL } from 'drizzle-orm'
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core'
import { prepared, type Db } from '#db/client'
import { listingCounts, listings, variants } from '#db/schema'
import { productSearch } from '#db/schema/search'
import { createPacer } from '#platform/time'
import type { CatalogQuery } from '#shared/schemas/catalog'
import { fold } from '#shared/texts/text'
import { matchesSearch } from '../search/full-text'

// The part of a query that indexes answer by themselves: the category, the search and the order.

export interface ListingsQuery extends Pick<CatalogQuery, 'q' | 'inStock' | 'sort'> {
  categoryId: number
  /** For FTS5. Empty if `q` holds no word. */
  searchExpression: string
}

interface Range {
  offset: number
  limit: number
}

const isExactSku = sql`${variants.sku} = ${placeholder('q')} collate nocase`
const hasExactSku = sql`${listings.productId} in (
  select ${variants.productId} from ${variants} where ${isExactSku}
)`

const selectAnySku = prepared(db => db.select({ id: variants.id }).from(variants).where(isExactSku))

const SORT_ORDERS = {
  newest: [desc(listings.productId)],
  price: [sql`${listings.price} nulls last`, listings.productId],
  '-price': [desc(listings.price), desc(listings.productId)],
  name: [listings.sortName, listings.productId],
  rating: [desc(listings.rating), desc(listings.reviewCount), desc(listings.productId)],
  relevance: [
    desc(hasExactSku),
    desc(listings.inStock),
    sql`${productSearch.rank}`,
    listings.productId,
  ],
  exactSku: [desc(hasExactSku), desc(listings.productId)],
  // FTS5 reads its matches in this order by itself, and stops once the page is full.
  newestMatch: [desc(productSearch.rowid)],
}

/** Ranking takes a while for each match, and says little once there are this many. */
const MAX_RANKED_MATCHES = 1000

/** SQLite compiles a statement again at each use if its limit is a bare placeholder. */
const RANGE = sql`limit ${placeholder('limit')} + 0 offset ${placeholder('offset')}`

type Sort = keyof typeof SORT_ORDERS

/** Which clauses a query needs. Their values are placeholders. */
interface Clauses {
  words: boolean
  /** The search holds no word, as in "%", and is looked for in the names as it is. */
  symbols: boolean
  inStock: boolean
}

function clausesOf({ q, searchExpression, inStock }: ListingsQuery): Clauses {
  const hasWords = searchExpression !== ''
  return { words: hasWords, symbols: !hasWords && q !== '', inStock: inStock === true }
}

function whereClause(clauses: Clauses) {
  const conditions: SQL[] = [eq(listings.categoryId, placeholder('categoryId'))]

  if (clauses.words) {
    conditions.push(matchesSearch(placeholder('searchExpression')))
    conditions.push(eq(listings.productId, productSearch.rowid))
  }
  if (clauses.symbols) conditions.push(sql`instr(${listings.sortName}, ${placeholder('symbols')})`)
  if (clauses.inStock) conditions.push(sql`${listings.inStock}`)

  return and(...conditions)
}

const selectCategoryTotal = prepared(db =>
  db
    .select({ total: listingCounts.total })
    .from(listingCounts)
    .where(eq(listingCounts.categoryId, placeholder('categoryId'))),
)

function buildStatements(clauses: Clauses) {
  // A cross join makes SQLite start from the matches, instead of searching once for every listing.
  const source = clauses.words ? sql`${productSearch} cross join ${listings}` : sql`${listings}`
  const where = whereClause(clauses)

  // As one JSON list, which for a whole catalogue is read five times as fast as rows are.
  function selectIdsBy(order: (SQL | SQLiteColumn)[]) {
    return prepared(db => {
      const sorted = db
        .select({ id: sql`${listings.productId}`.as('id') })
        .from(source)
        .where(where)
        .orderBy(...order)
      const page = sql`(${sorted.getSQL()} ${RANGE})`
      return db.select({ ids: sql<string>`json_group_array(id)` }).from(page)
    })
  }

  const sorts = Object.entries(SORT_ORDERS)
  const countMatches = prepared(db => db.select({ total: count() }).from(source).where(where))
  const isNarrowed = Object.values(clauses).includes(true)
  return {
    selectIds: new Map(sorts.map(([sort, order]) => [sort, selectIdsBy(order)])),
    selectTotal: isNarrowed ? countMatches : selectCategoryTotal,
  }
}

const statementCache = new Map<string, ReturnType<typeof buildStatements>>()

/** There are few combinations of clauses, so each one's statements are prepared once. */
function statementsFor(query: ListingsQuery) {
  const clauses = clausesOf(query)
  const key = Object.values(clauses).join()
  const statements = statementCache.get(key) ?? buildStatements(clauses)
  statementCache.set(key, statements)
  return statements
}

function valuesOf({ q, categoryId, searchExpression }: ListingsQuery) {
  return { q, categoryId, searchExpression, symbols: fold(q) }
}

export function countListings(db: Db, query: ListingsQuery): number {
  const { selectTotal } = statementsFor(query)
  return selectTotal(db).get(valuesOf(query))?.total ?? 0
}

function selectIds(db: Db, query: ListingsQuery, sort: Sort, range: Range): number[] {
  const selectSorted = statementsFor(query).selectIds.get(sort)!
  const { ids } = selectSorted(db).get({ ...valuesOf(query), ...range })!
  return JSON.parse(ids)
}

export function newestProductIds(db: Db, categoryId: number, limit: number): number[] {
  const wholeCategory = { categoryId, q: '', searchExpression: '', inStock: false }
  return selectIds(db, wholeCategory, 'newest', { offset: 0, limit })
}

/**
 * In place of ranking: an exact SKU, then matches in the name, then the others, each newest first.
 * What is sold out follows all that is not.
 */
async function selectRoughlyRanked(db: Db, query: ListingsQuery, { offset, limit }: Range) {
  const pause = createPacer()
  const fromStart = { offset: 0, limit: offset + limit }
  const inNames = { ...query, searchExpression: `name: (${query.searchExpression})` }

  const hasSku = selectAnySku(db).get({ q: query.q }) !== undefined
  const ids = new Set(hasSku ? selectIds(db, query, 'exactSku', { offset: 0, limit: 1 }) : [])

  const steps = [{ ...inNames, inStock: true }, { ...query, inStock: true }, inNames, query]
  for (const step of steps) {
    if (ids.size >= fromStart.limit) break
    await pause()
    for (const id of selectIds(db, step, 'newestMatch', fromStart)) ids.add(id)
  }
  return [...ids].slice(offset, offset + limit)
}

/** The products' ids in order, by default all of them. `total` is what `countListings` gave. */
export async function findListings(
  db: Db,
  query: ListingsQuery,
  { total, offset = 0, limit = total }: Partial<Range> & { total: number },
): Promise<number[]> {
  if (offset >= total) return []

  const range = { offset, limit }
  const { sort, searchExpression } = query
  if (searchExpression === '') return selectIds(db, query, sort ?? 'newest', range)
  if (sort) return selectIds(db, query, sort === 'newest' ? 'newestMatch' : sort, range)
  if (total > MAX_RANKED_MATCHES) return selectRoughlyRanked(db, query, range)
  return selectIds(db, query, 'relevance', range)
}
