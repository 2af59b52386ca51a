import { eq } from 'drizzle-orm'
import type { SQLiteTable } from 'drizzle-orm/sqlite-core'
import { write, type Db } from '#db/client'
import { assertNotStale, getRow, type TableWithId } from '#platform/rows'
import { changesBetween, logActivity, type Actor, type Subject } from './log'

// Saving and deleting for the small tables of the back office: checked for a stale form, and
// logged.

type VersionedTable = TableWithId & { $inferSelect: { id: number; version: number } }

/** A form's values, with the version that the form was opened with. */
type FormValues<Table extends VersionedTable> = Table['$inferInsert'] & { version?: number }

/** A table, and how the activity log names its rows. */
export interface LoggedTable<Table extends VersionedTable> {
  table: Table
  kind: Subject['kind']
  labelOf: (row: Table['$inferSelect']) => string
}

function subjectOf<Table extends VersionedTable>(
  db: Db,
  logged: LoggedTable<Table>,
  id: number,
): Subject {
  const row = getRow(db, logged.table, id)
  return { kind: logged.kind, id, label: logged.labelOf(row) }
}

function insertAndLog<Table extends VersionedTable>(
  db: Db,
  actor: Actor,
  logged: LoggedTable<Table>,
  values: FormValues<Table>,
) {
  const table: SQLiteTable = logged.table
  const firstVersion = { ...values, version: 1 }
  const { lastInsertRowid } = db.insert(table).values(firstVersion).run()

  const id = Number(lastInsertRowid)
  logActivity(db, actor, 'created', subjectOf(db, logged, id))
  return { id }
}

function updateAndLog<Table extends VersionedTable>(
  db: Db,
  actor: Actor,
  logged: LoggedTable<Table>,
  values: FormValues<Table>,
  id: number,
) {
  const before = getRow(db, logged.table, id)
  assertNotStale(before, values.version)

  const table: SQLiteTable = logged.table
  const nextVersion = { ...values, version: before.version + 1 }
  db.update(table).set(nextVersion).where(eq(logged.table.id, id)).run()

  logActivity(db, actor, 'updated', subjectOf(db, logged, id), changesBetween(before, values))
  return { id }
}

/** Updates the row, or creates one when there is no id. */
export function saveAndLog<Table extends VersionedTable>(
  db: Db,
  actor: Actor,
  logged: LoggedTable<Table>,
  values: FormValues<Table>,
  id?: number,
): { id: number } {
  return write(db, () => {
    if (id) return updateAndLog(db, actor, logged, values, id)
    return insertAndLog(db, actor, logged, values)
  })
}

export function deleteAndLog<Table extends VersionedTable>(
  db: Db,
  actor: Actor,
  logged: LoggedTable<Table>,
  id: number,
): { id: number } {
  return write(db, () => {
    logActivity(db, actor, 'deleted', subjectOf(db, logged, id))
    db.delete(logged.table).where(eq(logged.table.id, id)).run()
    return { id }
  })
}
