import { sql } from 'drizzle-orm'
import { readMigrationFiles, type MigrationMeta } from 'drizzle-orm/migrator'
import { write, type Db } from './client'

class MigrationError extends Error {
  override name = 'MigrationError'
}

interface MigrationState {
  /** How many migrations the database has had. */
  applied: number
  pending: MigrationMeta[]
}

function countApplied(db: Db) {
  const tables = db.all(sql`select 1 from sqlite_master where name = 'migrations'`)
  if (tables.length === 0) return 0

  return db.all(sql`select 1 from migrations`).length
}

/** How far the database is behind the migrations in a folder. One that is ahead is refused. */
export function migrationState(db: Db, migrationsFolder: string): MigrationState {
  const migrations = readMigrationFiles({ migrationsFolder })
  const applied = countApplied(db)
  if (applied > migrations.length) {
    throw new MigrationError(
      "This shop's data was written by a newer version of Pinecart. Upgrade Pinecart to open it.",
    )
  }

  return { applied, pending: migrations.slice(applied) }
}

function applyPending(db: Db, migrationsFolder: string) {
  db.run(sql`create table if not exists migrations (id integer primary key, hash text not null)`)

  // Read under the write lock: another process may have just done the work.
  const { pending } = migrationState(db, migrationsFolder)
  for (const migration of pending) {
    for (const statement of migration.sql) db.$client.exec(statement)
    db.run(sql`insert into migrations (hash) values (${migration.hash})`)
  }
}

function assertForeignKeysHold(db: Db) {
  const violations = db.all(sql`pragma foreign_key_check`)
  if (violations.length > 0) {
    throw new MigrationError('A migration would break a foreign key, so nothing was changed.')
  }
}

/**
 * Drizzle's own migrator leaves foreign keys on, so a table rebuild would cascade and delete child
 * rows. This one turns them off before its transaction and checks them before it commits.
 */
export function migrate(db: Db, migrationsFolder: string): void {
  db.run(sql`pragma foreign_keys = off`)
  try {
    write(db, () => {
      applyPending(db, migrationsFolder)
      assertForeignKeysHold(db)
    })
  } finally {
    db.run(sql`pragma foreign_keys = on`)
  }
}
