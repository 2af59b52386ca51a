import { createReadStream, createWriteStream, existsSync } from 'node:fs'
import { copyFile, mkdir, mkdtemp, readdir, rename, rm, stat, symlink } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import { snapshot } from '#db/snapshot'
import type { ListQuery } from '#shared/schemas/common'
import type { Config } from '#platform/config'
import { found } from '#platform/errors'
import { databaseFile, uploadsFolder } from '#platform/data-folder'
import { offsetOf } from '#platform/lists'
import { DAY, now } from '#platform/time'
import { newToken } from '#platform/tokens'

/** How many of each kind are kept in the data folder. Those that someone asked for stay until deleted. */
const KEPT = { daily: 7, migration: 3, manual: Infinity }
const NAME = /^pinecart-[\dT-]+Z-(?:daily|migration|manual)\.tar\.gz$/

const backupsFolder = ({ folder }: Config) => join(folder, 'backups')

/**
 * Writes one archive of the database, the pictures and the secret, while the shop sells. A picture is stored before
 * anything refers to it and never changes, so all that the snapshot names are there afterwards.
 */
export async function writeArchive(config: Config, file: string) {
  const { create } = await import('tar')
  await mkdir(backupsFolder(config), { recursive: true })
  const work = await mkdtemp(join(backupsFolder(config), '.work-'))
  // Under another name until it is whole, so that a crash leaves nothing that looks like a backup.
  const draft = join(dirname(file), `.work-${newToken(6)}`)
  try {
    await snapshot(config.database ?? databaseFile(config.folder), databaseFile(work))
    await symlink(uploadsFolder(config.folder), uploadsFolder(work), 'junction')
    const secret = existsSync(join(config.folder, 'secret')) ? ['secret'] : []
    for (const name of secret) await copyFile(join(config.folder, name), join(work, name))
    const archive = create(
      {
        cwd: work,
        follow: true,
        portable: true,
        strict: true,
        maxReadSize: 256 * 1024,
        filter: path => !path.includes('/.'),
      },
      ['shop.db', ...secret, 'uploads'],
    )
    await pipeline(
      archive,
      createGzip({ level: 3 }),
      createWriteStream(draft, { mode: 0o600, flush: true }),
    )
    await rename(draft, file)
  } finally {
    await Promise.all([work, draft].map(path => rm(path, { recursive: true, force: true })))
  }
}

const entries = (config: Config) =>
  readdir(backupsFolder(config)).then(
    names => names.sort().reverse(),
    () => [],
  )

/** Adds a backup to the data folder, and drops the oldest of its kind and whatever a crash left half-made. */
export async function backUp(config: Config, kind: keyof typeof KEPT) {
  const name = `pinecart-${now().replace(/[:.]/g, '-')}-${kind}.tar.gz`
  await writeArchive(config, join(backupsFolder(config), name))
  const names = await entries(config)
  const surplus = names.filter(other => NAME.test(other) && other.includes(kind)).slice(KEPT[kind])
  for (const other of names) {
    const path = join(backupsFolder(config), other)
    const abandoned =
      other.startsWith('.work-') &&
      (await stat(path).then(
        ({ mtimeMs }) => mtimeMs < Date.now() - DAY,
        () => false,
      ))
    if (abandoned || surplus.includes(other)) await rm(path, { recursive: true, force: true })
  }
  return { id: name, path: join(backupsFolder(config), name) }
}

export async function listBackups(config: Config, query: ListQuery) {
  const names = (await entries(config)).filter(name => NAME.test(name))
  const items = await Promise.all(
    names.slice(offsetOf(query), offsetOf(query) + query.pageSize).map(async id => {
      const { size, mtime } = await stat(join(backupsFolder(config), id))
      return { id, size, at: mtime.toISOString(), kind: id.replace(/^.*-|\..*$/g, '') }
    }),
  )
  return { items, total: names.length, page: query.page, pageSize: query.pageSize }
}

function pathOf(config: Config, name: string) {
  const path = join(backupsFolder(config), name)
  return found(NAME.test(name) && existsSync(path) ? path : undefined)
}

export const readBackup = (config: Config, name: string) => createReadStream(pathOf(config, name))

export const deleteBackup = (config: Config, name: string) =>
  rm(pathOf(config, name)).then(() => ({ id: name }))
