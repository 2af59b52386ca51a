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
import { databaseFile, uploadsFolder } from '#platform/data-folder'
import { messageOf } from '#platform/errors'
import { PRIVATE_FOLDER_MODE } from '#platform/privacy'
import { nowForFileName } from '#platform/time'
import { checkFile } from './check'

/** What a restore replaces in the data folder. */
const SHOP_FILES = ['shop.db', 'shop.db-wal', 'shop.db-shm', 'uploads', 'secret']

const EXPECTED_PATH = /^(?:shop\.db|secret|uploads\/\w[\w.-]*)$/

/** Only plain files of the expected names come out of an archive. */
function isExpectedFile(path: string, entry: object) {
  const isPlainFile = 'type' in entry && entry.type === 'File'
  return isPlainFile && EXPECTED_PATH.test(path)
}

async function unpack(archive: string, folder: string) {
  await mkdir(uploadsFolder(folder))

  // Gunzip checks the archive's length and checksum, before anything is taken out of it.
  const tarball = join(folder, 'archive.tar')
  await pipeline(createReadStream(archive), createGunzip(), createWriteStream(tarball))

  extract({
    file: tarball,
    cwd: folder,
    sync: true,
    strict: true,
    preserveOwner: false,
    filter: isExpectedFile,
  })
}

function assertSoundShop(folder: string, migrationsFolder: string) {
  if (!existsSync(databaseFile(folder))) throw new Error('it holds no shop.db')

  const db = openDatabase(databaseFile(folder))
  try {
    const [fault] = checkFile(db)
    if (fault) throw new Error(fault)

    const { applied } = migrationState(db, migrationsFolder)
    if (applied === 0) throw new Error('its database is not a Pinecart shop')
  } finally {
    db.$client.close()
  }
}

async function unpackAndVerify(archive: string, folder: string, migrationsFolder: string) {
  try {
    await unpack(archive, folder)
    assertSoundShop(folder, migrationsFolder)
  } catch (error) {
    throw new StartError(
      `${archive} cannot be restored, so nothing was changed: ${messageOf(error)}`,
    )
  }
}

function shopFilesIn(folder: string) {
  return SHOP_FILES.filter(name => existsSync(join(folder, name)))
}

async function moveFiles(names: string[], from: string, to: string) {
  for (const name of names) await rename(join(from, name), join(to, name))
}

/** Moves the present shop, if there is one, into a folder of its own, and returns that folder. */
async function setAsideShop(folder: string) {
  const names = shopFilesIn(folder)
  if (names.length === 0) return undefined

  const keptFolder = join(folder, `replaced-${nowForFileName()}`)
  await mkdir(keptFolder)
  await moveFiles(names, folder, keptFolder)
  return keptFolder
}

/**
 * Replaces the shop with an archive that has been verified, and returns the folder that holds what
 * it replaced.
 */
export async function restore(
  { folder, database }: Config,
  archive: string,
  migrationsFolder: string,
): Promise<string | undefined> {
  if (database) {
    throw new StartError(
      "With PINECART_DATABASE_URL set, the database is the server's. Restore without it, then move shop.db there.",
    )
  }

  await mkdir(folder, { recursive: true, mode: PRIVATE_FOLDER_MODE })
  const staging = await mkdtemp(join(folder, '.restoring-'))

  try {
    await unpackAndVerify(archive, staging, migrationsFolder)
    if (isInUse(databaseFile(folder))) {
      throw new StartError('The shop is running. Stop it, and restore again.')
    }

    const keptFolder = await setAsideShop(folder)

    // The database comes last: once it is there, so is everything else.
    const databaseLast = shopFilesIn(staging).toReversed()
    await moveFiles(databaseLast, staging, folder)
    return keptFolder
  } finally {
    await rm(staging, { recursive: true, force: true })
  }
}
