import { asc, desc, eq, inArray, or, sql, type SQL, type SQLWrapper } from 'drizzle-orm'
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core'
import type { Db } from '#db/client'
import type { ListQuery } from '#shared/schemas/common'
import { countRows, type TableWithId } from './rows'

/** What every route that lists things answers. */
export interface ListPage<Item> {
  items: Item[]
  total: number
  page: number
  pageSize: number
}

interface SortedQuery extends ListQuery {
  /** A key of `sortBy`, with a leading `-` for descending order. */
  sort?: string
}

interface ListOptions<Row, Item> {
  where?: SQL
  /** What each sort key sorts by. */
  sortBy?: Record<string, SQLWrapper>
  /** For a query that names no sort. Without one, the newest row comes first. */
  defaultSort?: string
  toItem: (row: Row) => Item
}

const NEWEST_FIRST = '-id'

export function offsetOf({ page, pageSize }: ListQuery): number {
  return (page - 1) * pageSize
}

/** The id is the last sort key, so that no row repeats or hides. */
function sortOrder(table: TableWithId, sort: string, sortBy: Record<string, SQLWrapper> = {}) {
  const direction = sort.startsWith('-') ? desc : asc
  const column = sortBy[sort.replace('-', '')]
  if (!column) return [direction(table.id)]

  return [direction(column), direction(table.id)]
}

/** One page of a table, filtered and sorted in SQL. */
export function listPage<Table extends TableWithId, Item>(
  db: Db,
  table: Table,
  query: SortedQuery,
  options: ListOptions<Table['$inferSelect'], Item>,
): ListPage<Item> {
  const source: SQLiteTable = table
  const sort = query.sort ?? options.defaultSort ?? NEWEST_FIRST

  const order = sortOrder(table, sort, options.sortBy)

  // Only the ids are sorted, so that the rows before this page are never read whole.
  const idsOnPage = db
    .select({ id: table.id })
    .from(source)
    .where(options.where)
    .orderBy(...order)
    .limit(query.pageSize)
    .offset(offsetOf(query))
  const rows = db
    .select()
    .from(source)
    .where(inArray(table.id, idsOnPage))
    .orderBy(...order)
    .all()

  // A page that is not full is the last one, which saves a search a second pass over the table.
  const isLastPage = rows.length < query.pageSize && (rows.length > 0 || query.page === 1)
  const total = isLastPage ? offsetOf(query) + rows.length : countRows(db, table, options.where)

  return { items: rows.map(options.toItem), total, page: query.page, pageSize: query.pageSize }
}

/** A filter that a query may leave out. Drizzle's `and()` skips what is undefined. */
export function equalsIfGiven<Column extends SQLiteColumn>(
  column: Column,
  value: Column['_']['data'] | undefined,
): SQL | undefined {
  if (value === undefined) return undefined
  return eq<SQLiteColumn>(column, value)
}

const GLOB_WILDCARDS = '*?['

/** The GLOB pattern for one character in any case: "é" gives "[éÉ]". */
function globInAnyCase(character: string) {
  const forms = [character, character.toLowerCase(), character.toUpperCase()]
  // A class holds single characters, and the upper case of "ß" is "SS".
  const singleCharacters = forms.filter(form => [...form].length === 1)
  const cases = [...new Set(singleCharacters)]

  const needsClass = cases.length > 1 || GLOB_WILDCARDS.includes(character)
  return needsClass ? `[${cases.join('')}]` : character
}

/**
 * Whether any of the columns contains the text. SQLite's LIKE ignores case in ASCII only; this
 * pattern does in any script.
 */
export function contains(columns: SQLWrapper[], text: string): SQL | undefined {
  if (!text) return undefined

  const glob = [...text].map(globInAnyCase).join('')
  const pattern = `*${glob}*`
  const conditions = columns.map(column => sql`${column} glob ${pattern}`)
  return or(...conditions)
}
