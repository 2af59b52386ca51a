import { existsSync } from 'node:fs'
import { readdir, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { and, eq, inArray, lt, notExists, sql } from 'drizzle-orm'
import type { Db } from '#db/client'
import { downloads, files, orderLines, variants } from '#db/schema'
import type { Config } from '#platform/config'
import { filesFolder } from '#platform/data-folder'
import { writeWhenFree } from '#platform/locks'
import { rowExists } from '#platform/rows'
import { DAY, now } from '#platform/time'

/** Long enough for an open form, a change of mind, or a backup that is under way. */
const KEPT_UNUSED_FOR = 7 * DAY

function forgetUnusedFiles(db: Db) {
  const ofVariant = and(eq(variants.id, downloads.id), sql`${variants.fileIds} <> '[]'`)
  const isOffered = db.select().from(variants).where(ofVariant)
  const isBought = db.select().from(orderLines).where(eq(orderLines.downloadId, downloads.id))
  db.delete(downloads)
    .where(and(notExists(isOffered), notExists(isBought)))
    .run()

  const idsInUse = sql`(select value from ${downloads}, json_each(${downloads.fileIds}))`
  db.update(files).set({ usedAt: now() }).where(inArray(files.id, idsInUse)).run()
  db.delete(files)
    .where(lt(files.usedAt, now(-KEPT_UNUSED_FOR)))
    .run()
}

/** Deletes the files that nobody sells or has bought, and those that were cut off half-way. */
export async function deleteUnusedFiles(db: Db, config: Config): Promise<void> {
  const folder = filesFolder(config.folder)
  if (!existsSync(folder)) return
  await writeWhenFree(db, () => forgetUnusedFiles(db))

  for (const name of await readdir(folder)) {
    if (rowExists(db, files, eq(files.storedAs, name))) continue

    // A younger one may be an upload that is under way.
    const path = join(folder, name)
    const stats = await stat(path).catch(() => undefined)
    if (stats && stats.mtimeMs < Date.now() - DAY) await rm(path, { force: true })
  }
}

/** For `pinecart check`. */
export function findMissingFiles(db: Db, dataFolder: string): string[] {
  const all = db.select().from(files).all()
  const missing = all.filter(({ storedAs }) => !existsSync(join(filesFolder(dataFolder), storedAs)))
  return missing.map(({ name }) => `The download ${name} is missing`)
}
