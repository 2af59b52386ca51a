import { and, count, desc, eq, gte, lte, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { listingCounts, listings, variants } from '#db/schema'
import { productSearch } from '#db/schema/search'
import type { CatalogQuery } from '#shared/schemas/catalog'
import { fold } from '#shared/text'
import { found } from '#platform/errors'
import { offsetOf } from '#platform/lists'
import { cardsFor } from './cards'
import { categoryBySlug } from './categories'
import { WHOLE_CATALOG } from './listings'
import { matches, matchExpression } from './search'

const ORDER = {
  newest: [desc(listings.productId)],
  price: [sql`${listings.price} nulls last`, listings.productId],
  '-price': [desc(listings.price), desc(listings.productId)],
  name: [listings.sortName, listings.productId],
  relevance: [sql`${productSearch.rank}`, listings.productId],
}

/** Which clauses a query needs. There are few such shapes, so each one's statements are prepared once. */
function shapeOf(query: CatalogQuery, match: string) {
  return {
    words: match !== '',
    symbols: match === '' && query.q !== '',
    min: query.minPrice !== undefined,
    max: query.maxPrice !== undefined,
    inStock: query.inStock === true,
    order: query.sort ?? (match ? ('relevance' as const) : ('newest' as const)),
  }
}

const wholeCategory = prepared(db =>
  db
    .select({ total: listingCounts.total })
    .from(listingCounts)
    .where(eq(listingCounts.categoryId, placeholder('categoryId'))),
)

function statementsFor(shape: ReturnType<typeof shapeOf>) {
  const where = and(
    eq(listings.categoryId, placeholder('categoryId')),
    shape.words
      ? and(matches(placeholder('match')), eq(listings.productId, productSearch.rowid))
      : undefined,
    shape.symbols ? sql`instr(${listings.sortName}, ${placeholder('symbols')})` : undefined,
    shape.min ? gte(listings.price, placeholder('minPrice')) : undefined,
    shape.max ? lte(listings.price, placeholder('maxPrice')) : undefined,
    shape.inStock ? sql`${listings.inStock}` : undefined,
  )
  // A cross join makes SQLite start from the matches, instead of searching once for every listing.
  const from = shape.words ? sql`${productSearch} cross join ${listings}` : sql`${listings}`
  const exactSku = sql`${listings.productId} in (select ${variants.productId} from ${variants} where ${variants.sku} = ${placeholder('q')} collate nocase)`
  const order = [...(shape.order === 'relevance' ? [desc(exactSku)] : []), ...ORDER[shape.order]]
  const filtered = Object.values(shape).includes(true)
  return {
    page: prepared(db =>
      db
        .select({ id: sql<number>`${listings.productId}` })
        .from(from)
        .where(where)
        .orderBy(...order)
        .limit(placeholder('pageSize'))
        .offset(placeholder('offset')),
    ),
    count: filtered
      ? prepared(db => db.select({ total: count() }).from(from).where(where))
      : wholeCategory,
  }
}

const known = new Map<string, ReturnType<typeof statementsFor>>()

export function browseProducts(db: Db, query: CatalogQuery) {
  const match = matchExpression(query.q)
  const shape = shapeOf(query, match)
  const key = Object.values(shape).join()
  const statements = known.get(key) ?? statementsFor(shape)
  known.set(key, statements)

  const categoryId = query.category
    ? found(categoryBySlug(db).get({ slug: query.category }), 'category_not_found').id
    : WHOLE_CATALOG
  const values = { ...query, categoryId, match, symbols: fold(query.q), offset: offsetOf(query) }
  return {
    items: cardsFor(db, statements.page(db).all(values)),
    total: statements.count(db).get(values)?.total ?? 0,
    page: query.page,
    pageSize: query.pageSize,
  }
}
