import { sql } from 'drizzle-orm'
import { check, integer, text, type CheckBuilder, type SQLiteColumn } from 'drizzle-orm/sqlite-core'

/* eslint-disable no-restricted-syntax -- Drizzle infers a table's row from its builders' exact types */

/** An id that is never reused, so that a cart or a link cannot come to mean another row. */
export function serial() {
  return integer().primaryKey({ autoIncrement: true })
}

/** A boolean that is never null. */
export function flag(defaultValue = false) {
  return integer({ mode: 'boolean' }).notNull().default(defaultValue)
}

/** Text that is '' when it is not given, and never null. */
export function words() {
  return text().notNull().default('')
}

export function json<Value>() {
  return text({ mode: 'json' }).$type<Value>()
}

/** An ISO time in UTC, by default the present. It sorts as text and goes into JSON as it is. */
export function timestamp() {
  const currentTime = sql`(strftime('%Y-%m-%dT%H:%M:%fZ'))`
  return text().notNull().default(currentTime)
}

/* eslint-enable no-restricted-syntax */

/** A check that the column holds one of the values. Drizzle's `enum` is only a type. */
export function oneOf(name: string, column: SQLiteColumn, values: readonly string[]): CheckBuilder {
  const quotedValues = values.map(value => `'${value}'`).join(', ')
  return check(name, sql`${column} in (${sql.raw(quotedValues)})`)
}
