import { asc, count, desc, or, sql, type SQL, type SQLWrapper } from 'drizzle-orm'
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core'
import type { Db } from '#db/client'
import type { ListQuery } from '#shared/schemas/common'

export const offsetOf = ({ page, pageSize }: ListQuery) => (page - 1) * pageSize

/** One page of a table as the API's list. The id is the last sort key, so that no row repeats or hides. */
export function listPage<Table extends SQLiteTable & { id: SQLiteColumn }, Item>(
  db: Db,
  table: Table,
  query: ListQuery & { sort?: string },
  list: {
    where?: SQL
    sortBy?: Record<string, SQLWrapper>
    item: (row: Table['$inferSelect']) => Item
  },
) {
  const { page, pageSize, sort = '-' } = query
  const direction = sort.startsWith('-') ? desc : asc
  const key = list.sortBy?.[sort.replace('-', '')]
  const source: SQLiteTable = table
  const rows = db
    .select()
    .from(source)
    .where(list.where)
    .orderBy(...(key ? [direction(key)] : []), direction(table.id))
    .limit(pageSize)
    .offset(offsetOf(query))
    .all()
  const total = db.select({ total: count() }).from(source).where(list.where).get()!.total
  return { items: rows.map(list.item), total, page, pageSize }
}

/** Whether any of the columns contains the text. SQLite's LIKE ignores case in ASCII only; this pattern does in any script. */
export function contains(columns: SQLWrapper[], text: string) {
  if (!text) return undefined
  const pattern = [...text]
    .map(character => {
      const cases = new Set(
        [character, character.toLowerCase(), character.toUpperCase()].filter(
          form => [...form].length === 1,
        ),
      )
      return cases.size > 1 || '*?['.includes(character) ? `[${[...cases].join('')}]` : character
    })
    .join('')
  return or(...columns.map(column => sql`${column} glob ${`*${pattern}*`}`))
}
