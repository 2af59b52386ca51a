import { createReadStream, createWriteStream, existsSync, type ReadStream } from 'node:fs'
import { copyFile, mkdir, mkdtemp, readdir, rename, rm, stat, symlink } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import { snapshot } from '#db/snapshot'
import type { Config } from '#platform/config'
import { databaseFile, secretFile, uploadsFolder } from '#platform/data-folder'
import { notFound } from '#platform/errors'
import { offsetOf } from '#platform/lists'
import { PRIVATE_FILE_MODE, PRIVATE_FOLDER_MODE } from '#platform/privacy'
import { DAY, nowForFileName } from '#platform/time'
import { newToken } from '#platform/tokens'
import type { ListQuery } from '#shared/schemas/common'

export type BackupKind = 'daily' | 'migration' | 'manual'

interface Backup {
  /** The file's name. */
  id: string
  path: string
}

/** Those that someone asked for stay until they are deleted. */
const BACKUPS_KEPT: Record<BackupKind, number> = { daily: 7, migration: 3, manual: Infinity }

const BACKUP_NAME = /^pinecart-[\dT-]+Z-(daily|migration|manual)\.tar\.gz$/
const TEMPORARY_PREFIX = '.work-'
const READ_CHUNK_BYTES = 256 * 1024
const WRITE_CHUNK_BYTES = 4 * 1024 * 1024
const GZIP_LEVEL = 3

function backupsFolder(config: Config) {
  return join(config.folder, 'backups')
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
 * Gathers what goes into an archive, and returns the names. A picture is stored before anything
 * refers to it and stays for weeks after, so all that the snapshot names are there afterwards.
 */
async function stageContents(config: Config, staging: string) {
  await snapshot(config.database ?? databaseFile(config.folder), databaseFile(staging))
  await symlink(uploadsFolder(config.folder), uploadsFolder(staging), 'junction')
  if (!existsSync(secretFile(config.folder))) return ['shop.db', 'uploads']

  await copyFile(secretFile(config.folder), secretFile(staging))
  return ['shop.db', 'secret', 'uploads']
}

async function writeTarball(folder: string, names: string[], file: string) {
  const { create } = await import('tar')
  const tarball = create(
    {
      cwd: folder,
      follow: true,
      portable: true,
      strict: true,
      maxReadSize: READ_CHUNK_BYTES,
      // A hidden file is a picture that is still being written.
      filter: path => !path.includes('/.'),
    },
    names,
  )

  const gzip = createGzip({ level: GZIP_LEVEL })
  // With these flags, each write reaches the disk. One flush at the end would hold up the shop's commits.
  const output = createWriteStream(file, {
    flags: 'as',
    mode: PRIVATE_FILE_MODE,
    highWaterMark: WRITE_CHUNK_BYTES,
  })
  await pipeline(tarball, gzip, output)
}

/** Writes one archive of the database, the pictures and the secret, while the shop sells. */
export async function writeArchive(config: Config, file: string): Promise<void> {
  await mkdir(backupsFolder(config), { recursive: true, mode: PRIVATE_FOLDER_MODE })
  const staging = await mkdtemp(backupPath(config, TEMPORARY_PREFIX))
  // Under another name until it is whole, so that a crash leaves nothing that looks like a backup.
  const temporaryFile = join(dirname(file), TEMPORARY_PREFIX + newToken(6))

  try {
    const names = await stageContents(config, staging)
    await writeTarball(staging, names, temporaryFile)
    await rename(temporaryFile, file)
  } finally {
    await Promise.all([remove(staging), remove(temporaryFile)])
  }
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

/** Whether a crash left it half-made. A younger one may be another process's work. */
async function isAbandoned(config: Config, name: string) {
  if (!name.startsWith(TEMPORARY_PREFIX)) return false

  try {
    const { mtimeMs } = await stat(backupPath(config, name))
    return mtimeMs < Date.now() - DAY
  } catch {
    return false
  }
}

async function pruneBackups(config: Config, kind: BackupKind) {
  const names = await readBackupsFolder(config)
  const sameKind = names.filter(name => kindOf(name) === kind)
  const surplus = sameKind.slice(BACKUPS_KEPT[kind])

  for (const name of names) {
    const abandoned = await isAbandoned(config, name)
    if (abandoned || surplus.includes(name)) await remove(backupPath(config, name))
  }
}

/**
 * Adds a backup to the data folder, and drops the oldest of its kind and whatever a crash left
 * half-made.
 */
export async function backUp(config: Config, kind: BackupKind): Promise<Backup> {
  const name = `pinecart-${nowForFileName()}-${kind}.tar.gz`
  const path = backupPath(config, name)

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
