import { eq } from 'drizzle-orm'
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core'
import { write, type Db } from '#db/client'
import { changesBetween, logActivity, type Actor, type Subject } from './log'
import { conflict, found } from '#platform/errors'

/** Refuses a save from a form that was opened before somebody else's save. */
export function assertFresh(row: { version: number }, version = row.version) {
  if (version !== row.version) throw conflict('stale')
}

type Versioned = SQLiteTable & { id: SQLiteColumn; $inferSelect: { id: number; version: number } }

/** Saving and deleting for the small tables of the back office: checked for staleness, and logged. */
export function records<Table extends Versioned>(
  table: Table,
  kind: Subject['kind'],
  label: (row: Table['$inferSelect']) => string,
) {
  const source: SQLiteTable = table
  const subject = (row: Table['$inferSelect']) => ({ kind, id: row.id, label: label(row) })
  // Drizzle cannot name the row of a table that is only a type parameter.
  const get = (db: Db, id: number) =>
    found(db.select().from(source).where(eq(table.id, id)).get()) as Table['$inferSelect']

  return {
    get,

    /** Creates the row when there is no id. */
    save: (
      db: Db,
      actor: Actor,
      values: Table['$inferInsert'] & { version?: number },
      id?: number,
    ) =>
      write(db, () => {
        const old = id ? get(db, id) : undefined
        if (old) assertFresh(old, values.version)
        const next = { ...values, version: (old?.version ?? 0) + 1 }
        if (old) db.update(source).set(next).where(eq(table.id, old.id)).run()
        const row = get(db, old?.id ?? Number(db.insert(source).values(next).run().lastInsertRowid))
        logActivity(
          db,
          actor,
          old ? 'updated' : 'created',
          subject(row),
          old && changesBetween(old, values),
        )
        return { id: row.id }
      }),

    remove: (db: Db, actor: Actor, id: number) =>
      write(db, () => {
        logActivity(db, actor, 'deleted', subject(get(db, id)))
        db.delete(source).where(eq(table.id, id)).run()
        return { id }
      }),
  }
}
