import { createReadStream, existsSync, type ReadStream } from 'node:fs'
import { mkdir, readdir, rename, rm, stat } from 'node:fs/promises'
import { basename, dirname, join, resolve } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import { snapshot } from '#db/snapshot'
import type { Config } from '#platform/config'
import { databaseFile } from '#platform/data-folder'
import { writeDurably } from '#platform/durable-file'
import { notFound } from '#platform/errors'
import { offsetOf } from '#platform/lists'
import { PRIVATE_FOLDER_MODE } from '#platform/privacy'
import { withTemporaryFolder } from '#platform/temporary-folder'
import { DAY, nowForFileName } from '#platform/time'
import type { ListQuery } from '#shared/schemas/common'

export type BackupKind = 'daily' | 'migration' | 'manual'

type Consumer = (archive: AsyncIterable<Buffer>) => Promise<void>

interface Backup {
  /** The file's name. */
  id: string
  path: string
}

/** Those that someone asked for stay until they are deleted. */
const BACKUPS_KEPT: Record<BackupKind, number> = { daily: 7, migration: 3, manual: Infinity }

const BACKUP_NAME = /^pinecart-[\dT-]+Z-(daily|migration|manual)\.tar\.gz$/
const TEMPORARY_PREFIX = '.pinecart-work-'
const TEMPORARY_NAME = /^\.pinecart-work-\w{6}$/
const READ_CHUNK_BYTES = 256 * 1024
const GZIP_LEVEL = 3

function backupsFolder(config: Config) {
  return join(config.folder, 'backups')
}

function createBackupsFolder(config: Config) {
  return mkdir(backupsFolder(config), { recursive: true, mode: PRIVATE_FOLDER_MODE })
}

function backupPath(config: Config, name: string) {
  return join(backupsFolder(config), name)
}

/** Undefined for a file that is not a backup. */
function kindOf(name: string) {
  return BACKUP_NAME.exec(name)?.[1]
}

function remove(path: string) {
  return rm(path, { recursive: true, force: true })
}

/**
 * Packs the copy of the database, and the secret, pictures and downloads from where they are. A file
 * is stored before anything refers to it and stays for days after, so all that the copy names are there.
 */
async function packTarball(folder: string, databaseCopy: string, consume: Consumer) {
  const names = [databaseCopy, 'secret', 'uploads', 'files'].filter(name =>
    existsSync(resolve(folder, name)),
  )

  const { create } = await import('tar')
  const tarball = create(
    {
      cwd: folder,
      follow: true,
      portable: true,
      strict: true,
      // The copy's path is absolute, until it is given its name below.
      preservePaths: true,
      maxReadSize: READ_CHUNK_BYTES,
      // A hidden file is one that is still being written.
      filter: path => !/^(?:uploads|files)\/\./.test(path),
      onWriteEntry(entry) {
        if (basename(entry.path) === 'shop.db') entry.path = 'shop.db'
      },
    },
    names,
  )

  await pipeline(tarball, createGzip({ level: GZIP_LEVEL }), consume)
}

/** Removes what a crash has left half-made in a folder. A younger one may be another process's work. */
async function removeAbandoned(folder: string) {
  const names = await readdir(folder)

  for (const name of names.filter(candidate => TEMPORARY_NAME.test(candidate))) {
    const path = join(folder, name)
    const stats = await stat(path).catch(() => undefined)
    if (stats && stats.mtimeMs < Date.now() - DAY) await remove(path)
  }
}

/** Runs `work` with a copy of the database, which lies in a temporary folder inside `folder`. */
async function withDatabaseCopy(
  config: Config,
  folder: string,
  work: (databaseCopy: string) => Promise<void>,
) {
  await removeAbandoned(folder)

  await withTemporaryFolder(join(folder, TEMPORARY_PREFIX), async staging => {
    const databaseCopy = databaseFile(staging)
    snapshot(config.database ?? databaseFile(config.folder), databaseCopy)
    await work(databaseCopy)
  })
}

/**
 * Writes one archive of the database, the shop's files and the secret, while the shop sells. It takes room
 * only on the disk that it goes to, and has its name only once it is whole.
 */
export async function writeArchive(config: Config, file: string): Promise<void> {
  await withDatabaseCopy(config, dirname(file), async databaseCopy => {
    const unfinished = join(dirname(databaseCopy), 'archive')
    await packTarball(config.folder, databaseCopy, archive => writeDurably(archive, unfinished))
    await rename(unfinished, file)
  })
}

/** The same archive as a stream. Only the copy of the database takes room on the disk. */
export async function streamArchive(config: Config, consume: Consumer): Promise<void> {
  await createBackupsFolder(config)
  await withDatabaseCopy(config, backupsFolder(config), databaseCopy =>
    packTarball(config.folder, databaseCopy, consume),
  )
}

/** Everything in the backups folder, newest backup first. */
async function readBackupsFolder(config: Config) {
  try {
    const names = await readdir(backupsFolder(config))
    return names.sort().reverse()
  } catch {
    // The first backup creates the folder.
    return []
  }
}

async function pruneBackups(config: Config, kind: BackupKind) {
  const names = await readBackupsFolder(config)
  const sameKind = names.filter(name => kindOf(name) === kind)
  for (const name of sameKind.slice(BACKUPS_KEPT[kind])) await remove(backupPath(config, name))
}

/** Adds a backup to the data folder, and drops the oldest of its kind. */
export async function backUp(config: Config, kind: BackupKind): Promise<Backup> {
  const name = `pinecart-${nowForFileName()}-${kind}.tar.gz`
  const path = backupPath(config, name)

  await createBackupsFolder(config)
  await writeArchive(config, path)
  await pruneBackups(config, kind)
  return { id: name, path }
}

async function describeBackup(config: Config, name: string) {
  const { size, mtime } = await stat(backupPath(config, name))
  return { id: name, size, at: mtime.toISOString(), kind: kindOf(name)! }
}

export async function listBackups(config: Config, query: ListQuery) {
  const allNames = await readBackupsFolder(config)
  const names = allNames.filter(name => BACKUP_NAME.test(name))

  const offset = offsetOf(query)
  const namesOnPage = names.slice(offset, offset + query.pageSize)
  const items = await Promise.all(namesOnPage.map(name => describeBackup(config, name)))

  return { items, total: names.length, page: query.page, pageSize: query.pageSize }
}

/** The name comes from a request, so only a backup's own form is accepted. */
function getBackupPath(config: Config, name: string) {
  const path = backupPath(config, name)
  if (!BACKUP_NAME.test(name) || !existsSync(path)) throw notFound()
  return path
}

export function readBackup(config: Config, name: string): ReadStream {
  return createReadStream(getBackupPath(config, name))
}

export async function deleteBackup(config: Config, name: string): Promise<{ id: string }> {
  await rm(getBackupPath(config, name))
  return { id: name }
}
