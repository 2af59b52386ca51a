import { readdir, rm, stat, utimes } from 'node:fs/promises'
import { join } from 'node:path'
import { getTableColumns, like } from 'drizzle-orm'
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core'
import type { Db } from '#db/client'
import * as schema from '#db/schema'
import type { Config } from '#platform/config'
import { uploadsFolder } from '#platform/data-folder'
import { DAY } from '#platform/time'
import { UPLOAD_NAME } from '#platform/uploads'

// A file's modification time says when it was last known to be in use. A picture that was just
// uploaded, or just taken off a product, so stays long enough for an open form or a change of mind.
const KEPT_UNUSED_FOR = 30 * DAY
const MARK_IN_USE_AFTER = 7 * DAY

const LINK_TO_UPLOAD = /\/uploads\/(\w+)/g

function hashesIn(db: Db, table: SQLiteTable, column: SQLiteColumn): string[] {
  const rows = db.select({ value: column }).from(table).where(like(column, '%/uploads/%')).all()
  return rows.flatMap(({ value }) => {
    const links = JSON.stringify(value).matchAll(LINK_TO_UPLOAD)
    return Array.from(links, ([, hash]) => hash!)
  })
}

/** Looks in every text of every table, so that a new column cannot be forgotten. */
function hashesInUse(db: Db): Set<string> {
  const hashes = new Set<string>()
  for (const table of Object.values<SQLiteTable>(schema)) {
    const columns = Object.values(getTableColumns(table))
    const textColumns = columns.filter(column => column.getSQLType() === 'text')
    for (const column of textColumns) {
      for (const hash of hashesIn(db, table, column)) hashes.add(hash)
    }
  }
  return hashes
}

/** Deletes the uploads that nothing has referred to for some weeks, and half-written ones. */
export async function deleteUnusedPictures(db: Db, config: Config): Promise<void> {
  const folder = uploadsFolder(config.folder)
  const names = await readdir(folder)
  const inUse = hashesInUse(db)

  for (const name of names) {
    const hash = UPLOAD_NAME.exec(name)?.[1]
    const isHalfWritten = name.startsWith('.')
    if (!hash && !isHalfWritten) continue

    const path = join(folder, name)
    // A half-written file may have got its name meanwhile.
    const stats = await stat(path).catch(() => undefined)
    if (!stats?.isFile()) continue

    const age = Date.now() - stats.mtimeMs
    if (hash && inUse.has(hash)) {
      if (age > MARK_IN_USE_AFTER) await utimes(path, new Date(), new Date())
    } else if (age > KEPT_UNUSED_FOR) {
      await rm(path, { force: true })
    }
  }
}
