import { and, asc, desc, eq, inArray, or, sql, type SQL, type SQLWrapper } from 'drizzle-orm'
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core'
import type { Db } from '#db/client'
import type { ListQuery } from '#shared/schemas/common'
import { toSearchText, toSortKey } from '#shared/texts/text'
import { countRows, type TableWithId } from './rows'
import { letOthersIn } from './time'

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

type NeighbourOptions = Pick<ListOptions<never, never>, 'where' | 'sortBy'> & { sort?: string }

const NEWEST_FIRST = '-id'
const WORD_BREAK = /[\s,]+/
/** A phone number is dialled as 0221 and stored as +49 221. */
const TRUNK_PREFIX = /^0(?=\d{2,}$)/
const MAX_WORDS = 8
const DIGITS = '0123456789'

export function offsetOf({ page, pageSize }: ListQuery): number {
  return (page - 1) * pageSize
}

/**
 * Sorts text without a stored sort key as people expect: in any case, and its first number by size.
 * A long table needs an index on this expression, as in db/migrations/0020_look.sql.
 */
export function inNaturalOrder(column: SQLWrapper): SQL {
  // Without placeholders, so that an index can have the same expression.
  const places = [...DIGITS].map(
    digit => sql`instr(${column} || ${sql.raw(`'${DIGITS}', '${digit}'`)})`,
  )
  const firstDigit = sql`min(${sql.join(places, sql`, `)})`

  const beginning = sql`substr(${column}, 1, ${firstDigit} - 1)`
  const number = sql`cast(substr(${column}, ${firstDigit}) as integer)`
  return sql`lower(printf('%s %019d%s', ${beginning}, ${number}, ${column}))`
}

/** The id is the last sort key, so that no row repeats or hides. */
function sortKeys(table: TableWithId, sort: string, sortBy: Record<string, SQLWrapper> = {}) {
  const column = sortBy[sort.replace('-', '')]
  return column ? [column, table.id] : [table.id]
}

function isDescending(sort: string) {
  return sort.startsWith('-')
}

function readRows<Table extends TableWithId>(
  db: Db,
  table: Table,
  query: SortedQuery,
  options: ListOptions<never, unknown>,
): Table['$inferSelect'][] {
  const source: SQLiteTable = table
  const sort = query.sort ?? options.defaultSort ?? NEWEST_FIRST
  const direction = isDescending(sort) ? desc : asc
  const order = sortKeys(table, sort, options.sortBy).map(key => direction(key))

  // Only the ids are sorted, so that the rows before this page are never read whole.
  const idsOnPage = db
    .select({ id: table.id })
    .from(source)
    .where(options.where)
    .orderBy(...order)
    .limit(query.pageSize)
    .offset(offsetOf(query))
  return db
    .select()
    .from(source)
    .where(inArray(table.id, idsOnPage))
    .orderBy(...order)
    .all()
}

function withTotal<Item>(
  db: Db,
  table: TableWithId,
  query: ListQuery,
  where: SQL | undefined,
  items: Item[],
): ListPage<Item> {
  // A page that is not full is the last one, which saves a search a second pass over the table.
  const isLastPage = items.length < query.pageSize && (items.length > 0 || query.page === 1)
  const total = isLastPage ? offsetOf(query) + items.length : countRows(db, table, where)

  return { items, total, page: query.page, pageSize: query.pageSize }
}

/** One page of a table, filtered and sorted in SQL. */
export function listPage<Table extends TableWithId, Item>(
  db: Db,
  table: Table,
  query: SortedQuery,
  options: ListOptions<Table['$inferSelect'], Item>,
): ListPage<Item> {
  const items = readRows(db, table, query, options).map(options.toItem)
  return withTotal(db, table, query, options.where, items)
}

/** The same for a filter that reads a whole large table. Others are served before each pass. */
export async function listPageInSteps<Table extends TableWithId, Item>(
  db: Db,
  table: Table,
  query: SortedQuery,
  options: ListOptions<Table['$inferSelect'], Item>,
): Promise<ListPage<Item>> {
  await letOthersIn()
  const items = readRows(db, table, query, options).map(options.toItem)
  await letOthersIn()
  return withTotal(db, table, query, options.where, items)
}

/** The id of the row on one side of another, in the order that `listPage` would give them. */
export function findNeighbour(
  db: Db,
  table: TableWithId,
  id: number,
  side: 'previous' | 'next',
  { where, sortBy, sort = NEWEST_FIRST }: NeighbourOptions,
): number | null {
  const keys = sortKeys(table, sort, sortBy)
  const keyList = sql.join(keys, sql`, `)
  const ownKeys = sql`(select ${keyList} from ${table} where ${table.id} = ${id})`

  const goesDown = isDescending(sort) === (side === 'next')
  const isBeyond = goesDown ? sql`(${keyList}) < ${ownKeys}` : sql`(${keyList}) > ${ownKeys}`
  const direction = goesDown ? desc : asc

  const neighbour = db
    .select({ id: sql<number>`${table.id}` })
    .from(table)
    .where(and(where, isBeyond))
    .orderBy(...keys.map(key => direction(key)))
    .limit(1)
    .get()
  return neighbour?.id ?? null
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

/** The same for a name that has a sort key, by which it is also found without its accents. */
export function nameContains(
  name: SQLWrapper,
  sortName: SQLWrapper,
  text: string,
): SQL | undefined {
  return or(contains([name], text), contains([sortName], toSortKey(text)))
}

/** Whether a column of search text contains every word of a search, in any order. */
export function containsWords(column: SQLWrapper, text: string): SQL | undefined {
  const typed = toSearchText(text).split(WORD_BREAK).filter(Boolean)
  const words = typed.map(word => word.replace(TRUNK_PREFIX, ''))
  // Each word costs a pass over the text. The longest rule out the most, so they go first.
  const longestFirst = [...new Set(words)].sort((a, b) => b.length - a.length)
  const conditions = longestFirst.slice(0, MAX_WORDS).map(word => sql`instr(${column}, ${word})`)
  return and(...conditions)
}

export function endsWith(column: SQLWrapper, ending: string): SQL {
  return sql`substr(${column}, -length(${ending})) = ${ending}`
}
