import { sql } from 'drizzle-orm'
import { check, integer, text, type SQLiteColumn } from 'drizzle-orm/sqlite-core'

/** Never reused, so that a cart or a link cannot come to mean another row. */
export const serial = () => integer().primaryKey({ autoIncrement: true })

export const flag = (initial = false) => integer({ mode: 'boolean' }).notNull().default(initial)

export const words = () => text().notNull().default('')

export const json = <Value>() => text({ mode: 'json' }).$type<Value>()

/** An ISO time in UTC: it sorts as text and goes into JSON as it is. */
export const moment = () =>
  text()
    .notNull()
    .default(sql`(strftime('%Y-%m-%dT%H:%M:%fZ'))`)

export const oneOf = (name: string, column: SQLiteColumn, values: readonly string[]) =>
  check(name, sql`${column} in (${sql.raw(values.map(value => `'${value}'`).join(', '))})`)
