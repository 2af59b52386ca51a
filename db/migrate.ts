import { sql } from 'drizzle-orm'
import { readMigrationFiles } from 'drizzle-orm/migrator'
import { write, type Db } from './client'

class MigrationError extends Error {
  override name = 'MigrationError'
}

function appliedCount(db: Db) {
  const known = db.all(sql`select 1 from sqlite_master where name = 'migrations'`).length > 0
  return known ? db.all(sql`select 1 from migrations`).length : 0
}

/** How far the database is behind the migrations in a folder. One that is ahead is refused. */
export function migrationState(db: Db, migrationsFolder: string) {
  const all = readMigrationFiles({ migrationsFolder })
  const applied = appliedCount(db)
  if (applied > all.length)
    throw new MigrationError(
      "This shop's data was written by a newer version of Pinecart. Upgrade Pinecart to open it.",
    )
  return { applied, pending: all.slice(applied) }
}

/**
 * Drizzle's own migrator leaves foreign keys on, so a table rebuild would cascade and delete child rows.
 * This one turns them off before its transaction and checks them before it commits.
 */
export function migrate(db: Db, migrationsFolder: string) {
  db.run(sql`pragma foreign_keys = off`)
  try {
    write(db, () => {
      db.run(
        sql`create table if not exists migrations (id integer primary key, hash text not null)`,
      )
      // Read under the write lock: another process may have just done the work.
      for (const migration of migrationState(db, migrationsFolder).pending) {
        for (const statement of migration.sql) db.$client.exec(statement)
        db.run(sql`insert into migrations (hash) values (${migration.hash})`)
      }
      if (db.all(sql`pragma foreign_key_check`).length)
        throw new MigrationError('A migration would break a foreign key, so nothing was changed.')
    })
  } finally {
    db.run(sql`pragma foreign_keys = on`)
  }
}
