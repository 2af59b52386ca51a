import { createWriteStream, existsSync, mkdirSync, renameSync } from 'node:fs'
import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { createGunzip } from 'node:zlib'
import { extract } from 'tar'
import { openDatabase } from '#db/client'
import { migrate, migrationState } from '#db/migrate'
import { offsiteStatus } from '#db/schema'
import { isInUse } from '#db/snapshot'
import { StartError, type Config } from '#platform/config'
import { databaseFile, uploadsFolder } from '#platform/data-folder'
import { messageOf } from '#platform/errors'
import { PRIVATE_FOLDER_MODE } from '#platform/privacy'
import { withTemporaryFolder } from '#platform/temporary-folder'
import { nowForFileName } from '#platform/time'
import { fillUnknownOrigins } from '../settings/connections'
import { checkFile } from './check'
import { askForLastNumbers, skipPast } from './last-numbers'
import { keepRevoked, readReplacedShop } from './replaced-shop'

/** A backup, wherever it comes from. */
export interface Archive {
  name: string
  open: () => Promise<AsyncIterable<Uint8Array>>
}

/** What a restore replaces in the data folder. */
const SHOP_FILES = ['shop.db', 'shop.db-wal', 'shop.db-shm', 'uploads', 'files', 'secret']

const EXPECTED_PATH = /^(?:shop\.db|secret|(?:uploads|files)\/\w[\w.-]*)$/

/** Only plain files of the expected names come out of an archive. */
function isExpectedFile(path: string, entry: object) {
  const isPlainFile = 'type' in entry && entry.type === 'File'
  return isPlainFile && EXPECTED_PATH.test(path)
}

async function unpack(archive: Archive, folder: string) {
  await mkdir(uploadsFolder(folder))

  // Gunzip checks the archive's length and checksum, before anything is taken out of it.
  const tarball = join(folder, 'archive.tar')
  await pipeline(await archive.open(), createGunzip(), createWriteStream(tarball))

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
    const { applied } = migrationState(db, migrationsFolder)
    if (applied === 0) throw new Error('its database is not a Pinecart shop')

    const [firstError] = checkFile(db)
    if (firstError) throw new Error(firstError)
  } finally {
    db.$client.close()
  }
}

async function unpackAndVerify(archive: Archive, folder: string, migrationsFolder: string) {
  try {
    await unpack(archive, folder)
    assertSoundShop(folder, migrationsFolder)
  } catch (error) {
    throw new StartError(
      `${archive.name} cannot be restored, so nothing was changed: ${messageOf(error)}`,
    )
  }
}

function shopFilesIn(folder: string) {
  return SHOP_FILES.filter(name => existsSync(join(folder, name)))
}

function moveFiles(names: string[], from: string, to: string) {
  for (const name of names) renameSync(join(from, name), join(to, name))
}

/** Moves the present shop, if there is one, into a folder of its own, and returns that folder. */
function setAsideShop(folder: string) {
  const names = shopFilesIn(folder)
  if (names.length === 0) return undefined

  const keptFolder = join(folder, `replaced-${nowForFileName()}`)
  mkdirSync(keptFolder)
  moveFiles(names, folder, keptFolder)
  return keptFolder
}

/** Tells the backup what has happened since. Done before it takes the shop's place, to survive a crash. */
function bringUpToDate(folder: string, staging: string, migrationsFolder: string) {
  const db = openDatabase(databaseFile(staging))
  try {
    migrate(db, migrationsFolder)
    // The backup that was under way when the database was copied is this one, and it has worked.
    db.update(offsiteStatus).set({ isUnderWay: false, error: '', mailedAt: null }).run()

    const replaced = readReplacedShop(folder, staging, db)
    if (replaced) {
      skipPast(db, replaced.lastNumbers)
      keepRevoked(db, replaced)
    } else {
      askForLastNumbers(db)
      // This may be a copy, and an older backup does not say where the shop was.
      fillUnknownOrigins(db, '')
    }
  } finally {
    db.$client.close()
  }
}

/**
 * Replaces the shop with an archive that has been verified, and returns the folder that holds what
 * it replaced.
 */
export async function restore(
  { folder, database }: Config,
  archive: Archive,
  migrationsFolder: string,
): Promise<string | undefined> {
  if (database) {
    throw new StartError(
      "With PINECART_DATABASE_URL set, the database is the server's. Restore without it, then move shop.db there.",
    )
  }

  await mkdir(folder, { recursive: true, mode: PRIVATE_FOLDER_MODE })

  return withTemporaryFolder(join(folder, '.restoring-'), async staging => {
    await unpackAndVerify(archive, staging, migrationsFolder)
    if (isInUse(databaseFile(folder))) {
      throw new StartError('The shop is running. Stop it, and restore again.')
    }

    // Nothing is awaited from here on, so Ctrl+C cannot come between the old shop and the new.
    bringUpToDate(folder, staging, migrationsFolder)
    const keptFolder = setAsideShop(folder)
    // The database comes last: once it is there, so is everything else.
    const databaseLast = shopFilesIn(staging).toReversed()
    moveFiles(databaseLast, staging, folder)
    return keptFolder
  })
}
