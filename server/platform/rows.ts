import {
  count,
  eq,
  param,
  placeholder,
  sql,
  type Placeholder,
  type SQL,
  type SQLWrapper,
} from 'drizzle-orm'
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core'
import type { Db } from '#db/client'
import { conflict, notFound } from './errors'

export type TableWithId = SQLiteTable & { id: SQLiteColumn }

type Placeholders<Columns> = Record<Exclude<keyof Columns, 'id'>, Placeholder>

export function countRows(db: Db, table: SQLiteTable, where?: SQL): number {
  const result = db.select({ total: count() }).from(table).where(where).get()
  return result?.total ?? 0
}

export function rowExists(db: Db, table: SQLiteTable, where?: SQL): boolean {
  const row = db.select().from(table).where(where).get()
  return row !== undefined
}

/** Selects a column of all rows as one list, which is read many times as fast as the rows would be. */
export function listOf<Item = number>(column: SQLWrapper): SQL<Item[]> {
  return sql`json_group_array(${column})`.mapWith((json): Item[] => JSON.parse(json))
}

/** With Drizzle's own `limit`, a bare parameter, SQLite compiles a prepared statement at each use. */
export function limitTo(rowCount: number | Placeholder): SQL {
  return sql`limit ${rowCount} + 0`
}

/** The row with this id, or a "not found" error. */
export function getRow<Table extends TableWithId>(
  db: Db,
  table: Table,
  id: number,
): Table['$inferSelect'] {
  const source: SQLiteTable = table
  const row = db.select().from(source).where(eq(table.id, id)).get()
  if (!row) throw notFound()
  return row
}

/** Refuses a save from a form that was opened before somebody else's save. */
export function assertNotStale(row: { version: number }, formVersion?: number): void {
  if (formVersion !== undefined && formVersion !== row.version) throw conflict('stale')
}

/** A placeholder for every column but the id, for a prepared insert. */
export function placeholdersFor<Columns extends object>(columns: Columns): Placeholders<Columns> {
  const names = Object.keys(columns).filter(name => name !== 'id')
  const entries = names.map(name => [name, placeholder(name)])
  return Object.fromEntries(entries)
}

/** The same for a prepared update, which takes a placeholder only inside SQL. */
export function updatePlaceholdersFor(columns: Record<string, SQLiteColumn>): Record<string, SQL> {
  const placeholders: Record<string, SQL> = {}
  for (const [name, column] of Object.entries(columns)) {
    // `param` has the column turn a boolean or a list into what SQLite stores.
    if (name !== 'id') placeholders[name] = sql`${param(placeholder(name), column)}`
  }
  return placeholders
}
