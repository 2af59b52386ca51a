import { createReadStream, createWriteStream, existsSync } from 'node:fs'
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { createGunzip } from 'node:zlib'
import { extract } from 'tar'
import { openDatabase } from '#db/client'
import { migrationState } from '#db/migrate'
import { isInUse } from '#db/snapshot'
import { StartError, type Config } from '#platform/config'
import { messageOf } from '#platform/errors'
import { databaseFile, uploadsFolder } from '#platform/data-folder'
import { now } from '#platform/time'
import { checkFile } from './check'

const PARTS = ['shop.db', 'shop.db-wal', 'shop.db-shm', 'uploads', 'secret']

async function unpackAndVerify(file: string, into: string, migrationsFolder: string) {
  await mkdir(uploadsFolder(into))
  // Gunzip checks the archive's length and checksum, before anything is taken out of it.
  const tarball = join(into, 'archive.tar')
  await pipeline(createReadStream(file), createGunzip(), createWriteStream(tarball))
  // Only plain files of the expected names come out.
  const wanted = (path: string, entry: object) =>
    'type' in entry &&
    entry.type === 'File' &&
    /^(?:shop\.db|secret|uploads\/\w[\w.-]*)$/.test(path)
  extract({
    file: tarball,
    cwd: into,
    sync: true,
    strict: true,
    preserveOwner: false,
    filter: wanted,
  })
  if (!existsSync(databaseFile(into))) throw new Error('it holds no shop.db')

  const db = openDatabase(databaseFile(into))
  try {
    const [fault] = checkFile(db)
    if (fault) throw new Error(fault)
    if (!migrationState(db, migrationsFolder).applied)
      throw new Error('its database is not a Pinecart shop')
  } finally {
    db.$client.close()
  }
}

/** Replaces the shop with an archive that has been verified, and returns the folder that holds what it replaced. */
export async function restore(
  { folder, database }: Config,
  file: string,
  migrationsFolder: string,
) {
  if (database)
    throw new StartError(
      "With PINECART_DATABASE_URL set, the database is the server's. Restore without it, then move shop.db there.",
    )
  await mkdir(folder, { recursive: true, mode: 0o700 })
  const fresh = await mkdtemp(join(folder, '.restoring-'))
  try {
    await unpackAndVerify(file, fresh, migrationsFolder).catch(error => {
      throw new StartError(
        `${file} cannot be restored, so nothing was changed: ${messageOf(error)}`,
      )
    })
    if (isInUse(databaseFile(folder)))
      throw new StartError('The shop is running. Stop it, and restore again.')

    const present = PARTS.filter(part => existsSync(join(folder, part)))
    const kept = join(folder, `replaced-${now().replace(/[:.]/g, '-')}`)
    if (present.length) await mkdir(kept)
    for (const part of present) await rename(join(folder, part), join(kept, part))
    // The database comes last: with it, everything else is there.
    for (const part of PARTS.toReversed().filter(part => existsSync(join(fresh, part))))
      await rename(join(fresh, part), join(folder, part))
    return present.length ? kept : undefined
  } finally {
    await rm(fresh, { recursive: true, force: true })
  }
}
