import { and, count, desc, eq, gte, lte, placeholder, sql, type SQL } from 'drizzle-orm'
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core'
import { prepared, type Db } from '#db/client'
import { listingCounts, listings, variants } from '#db/schema'
import { productSearch } from '#db/schema/search'
import { notFound } from '#platform/errors'
import { offsetOf, type ListPage } from '#platform/lists'
import type { CatalogQuery } from '#shared/schemas/catalog'
import { fold } from '#shared/text'
import { listProductCards, type ProductCard } from './cards'
import { findCategoryBySlug } from './categories'
import { WHOLE_CATALOG } from './listings'
import { matchesSearch } from './search'
import { toSearchExpression } from './search-terms'

const hasExactSku = sql`${listings.productId} in (
  select ${variants.productId} from ${variants}
  where ${variants.sku} = ${placeholder('q')} collate nocase
)`

const SORT_ORDERS = {
  newest: [desc(listings.productId)],
  price: [sql`${listings.price} nulls last`, listings.productId],
  '-price': [desc(listings.price), desc(listings.productId)],
  name: [listings.sortName, listings.productId],
  relevance: [desc(hasExactSku), sql`${productSearch.rank}`, listings.productId],
  unranked: [desc(hasExactSku), desc(listings.productId)],
}

/** Ranking takes a while for each match, and says little once there are this many. */
const MAX_RANKED_MATCHES = 20_000

type Sort = keyof typeof SORT_ORDERS

/** Which clauses a query needs. Their values are placeholders. */
interface Filters {
  words: boolean
  /** The search holds no word, as in "%", and is looked for in the names as it is. */
  symbols: boolean
  minPrice: boolean
  maxPrice: boolean
  inStock: boolean
}

function filtersOf(query: CatalogQuery, searchExpression: string): Filters {
  const hasWords = searchExpression !== ''
  return {
    words: hasWords,
    symbols: !hasWords && query.q !== '',
    minPrice: query.minPrice !== undefined,
    maxPrice: query.maxPrice !== undefined,
    inStock: query.inStock === true,
  }
}

function whereClause(filters: Filters) {
  const conditions: SQL[] = [eq(listings.categoryId, placeholder('categoryId'))]

  if (filters.words) {
    conditions.push(matchesSearch(placeholder('searchExpression')))
    conditions.push(eq(listings.productId, productSearch.rowid))
  }
  if (filters.symbols) conditions.push(sql`instr(${listings.sortName}, ${placeholder('symbols')})`)
  if (filters.minPrice) conditions.push(gte(listings.price, placeholder('minPrice')))
  if (filters.maxPrice) conditions.push(lte(listings.price, placeholder('maxPrice')))
  if (filters.inStock) conditions.push(sql`${listings.inStock}`)

  return and(...conditions)
}

const selectCategoryTotal = prepared(db =>
  db
    .select({ total: listingCounts.total })
    .from(listingCounts)
    .where(eq(listingCounts.categoryId, placeholder('categoryId'))),
)

function buildStatements(filters: Filters) {
  // A cross join makes SQLite start from the matches, instead of searching once for every listing.
  const source = filters.words ? sql`${productSearch} cross join ${listings}` : sql`${listings}`
  const where = whereClause(filters)

  function selectPageBy(order: (SQL | SQLiteColumn)[]) {
    return prepared(db =>
      db
        .select({ id: sql<number>`${listings.productId}` })
        .from(source)
        .where(where)
        .orderBy(...order)
        .limit(placeholder('pageSize'))
        .offset(placeholder('offset')),
    )
  }

  const sorts = Object.entries(SORT_ORDERS)
  const countMatches = prepared(db => db.select({ total: count() }).from(source).where(where))
  const isFiltered = Object.values(filters).includes(true)
  return {
    selectPage: new Map(sorts.map(([sort, order]) => [sort, selectPageBy(order)])),
    selectTotal: isFiltered ? countMatches : selectCategoryTotal,
  }
}

const statementCache = new Map<string, ReturnType<typeof buildStatements>>()

/** There are few combinations of filters, so each one's statements are prepared once. */
function statementsFor(filters: Filters) {
  const key = Object.values(filters).join()
  const statements = statementCache.get(key) ?? buildStatements(filters)
  statementCache.set(key, statements)
  return statements
}

function defaultSort(filters: Filters, total: number): Sort {
  if (!filters.words) return 'newest'
  return total > MAX_RANKED_MATCHES ? 'unranked' : 'relevance'
}

function categoryIdOf(db: Db, slug?: string) {
  if (!slug) return WHOLE_CATALOG

  const category = findCategoryBySlug(db, slug)
  if (!category) throw notFound('category_not_found')
  return category.id
}

/** One page of the catalogue as shoppers search, filter and sort it. */
export function browseProducts(db: Db, query: CatalogQuery): ListPage<ProductCard> {
  const searchExpression = toSearchExpression(query.q)
  const filters = filtersOf(query, searchExpression)
  const { selectPage, selectTotal } = statementsFor(filters)

  const values = {
    ...query,
    categoryId: categoryIdOf(db, query.category),
    searchExpression,
    symbols: fold(query.q),
    offset: offsetOf(query),
  }
  const total = selectTotal(db).get(values)?.total ?? 0
  const selectSorted = selectPage.get(query.sort ?? defaultSort(filters, total))!
  const rows = values.offset < total ? selectSorted(db).all(values) : []
  const productIds = rows.map(row => row.id)

  return {
    items: listProductCards(db, productIds),
    total,
    page: query.page,
    pageSize: query.pageSize,
  }
}
