import { randomUUID } from 'node:crypto'
import { mkdir, rename, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { files } from '#db/schema'
import type { Config } from '#platform/config'
import { filesFolder } from '#platform/data-folder'
import { writeDurably } from '#platform/durable-file'
import { invalid } from '#platform/errors'
import { writeWhenFree } from '#platform/locks'
import { PRIVATE_FOLDER_MODE } from '#platform/privacy'
import { getRow } from '#platform/rows'

export type StoredFile = typeof files.$inferSelect

const selectFile = prepared(db =>
  db
    .select()
    .from(files)
    .where(eq(files.id, placeholder('id'))),
)

export function findFile(db: Db, id: number): StoredFile | undefined {
  return selectFile(db).get({ id })
}

export function describeFiles(db: Db, ids: number[]) {
  const found = ids.flatMap(id => findFile(db, id) ?? [])
  return found.map(({ id, name, size }) => ({ id, name, size }))
}

/** Where a file is, and what it is called. */
export function locateFile(db: Db, config: Config, id: number): { name: string; path: string } {
  const { name, storedAs } = getRow(db, files, id)
  return { name, path: join(filesFolder(config.folder), storedAs) }
}

/** A file is hidden until it is whole, and only then gets a row. */
export async function saveFile(
  db: Db,
  config: Config,
  name: string,
  chunks: AsyncIterable<Buffer>,
): Promise<{ id: number; name: string; size: number }> {
  const folder = filesFolder(config.folder)
  const storedAs = randomUUID()
  const unfinished = join(folder, `.${storedAs}`)
  await mkdir(folder, { recursive: true, mode: PRIVATE_FOLDER_MODE })

  try {
    await writeDurably(chunks, unfinished)
    const { size } = await stat(unfinished)
    if (size === 0) throw invalid('download_empty', undefined, { name })

    await rename(unfinished, join(folder, storedAs))
    const { id } = await writeWhenFree(db, () => {
      return db.insert(files).values({ name, storedAs, size }).returning().get()
    })
    return { id, name, size }
  } finally {
    await rm(unfinished, { force: true })
  }
}
