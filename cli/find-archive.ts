import { createReadStream } from 'node:fs'
import { readBackupKey, unlock } from '#domain/maintenance/offsite/backup-key'
import { backupsAmong, markOf, type StoredBackup } from '#domain/maintenance/offsite/names'
import type { Archive } from '#domain/maintenance/restore'
import { StartError } from '#platform/config'
import { translator } from '#platform/i18n'
import { openBucket } from '#platform/s3'
import { check } from '#shared/field-errors'
import { storeDetails } from '#shared/schemas/connections'
import { printMessage } from './output'
import { readSecret } from './prompt'

// What `pinecart restore` is given: a file, or the URL of a store's folder or of a backup in it.

const ENCRYPTED_ENDING = '.age'

function isStoreUrl(source: string) {
  return /^https?:\/\//i.test(source) && URL.canParse(source)
}

/** The key's file begins with comments. */
function isKeyLine(line: string) {
  const text = line.trim()
  return text !== '' && !text.startsWith('#')
}

async function askForBackupKey() {
  const typed = await readSecret('PINECART_BACKUP_KEY', 'Backup key: ', isKeyLine)
  return readBackupKey(typed)
}

/** The URL is https://ENDPOINT/BUCKET/FOLDER, and may end with one backup's name. */
async function openStore(source: string, region = '') {
  const { origin, pathname } = new URL(source)
  const [bucketName = '', ...path] = pathname.split('/').filter(Boolean)
  const chosenName = source.endsWith(ENCRYPTED_ENDING) ? path.pop() : undefined
  if (!bucketName)
    throw new StartError(`Add the bucket's name to the URL, as in ${origin}/my-bucket.`)

  const accessKeyId = await readSecret('PINECART_STORE_KEY_ID', 'Access key ID: ')
  const secretAccessKey = await readSecret('PINECART_STORE_SECRET', 'Secret access key: ')
  const typed = {
    endpoint: origin,
    region,
    bucket: bucketName,
    folder: path.join('/'),
    accessKeyId,
    secretAccessKey,
  }

  const { data, fields } = check(storeDetails, typed, translator('en'))
  if (fields) {
    const errors = Object.entries(fields).map(([field, message]) => `${field}: ${message}`)
    throw new StartError(errors.join('; '))
  }

  const bucket = openBucket(data)
  const backups = backupsAmong(await bucket.list())
  if (backups.length === 0)
    throw new StartError(`There is no backup at ${source}. Check the folder.`)
  return { bucket, backups, chosenName }
}

export async function listStoredBackups(source: string, region?: string): Promise<string[]> {
  if (!isStoreUrl(source)) throw new StartError('--list needs the URL of a store.')

  const { backups } = await openStore(source, region)
  return backups.map(backup => backup.name)
}

/** The newest that the key opens. A guess between two shops could pick a new, empty one. */
function chooseBackup(backups: StoredBackup[], recipient: string, chosenName?: string) {
  const named = backups.filter(({ name }) => !chosenName || name === chosenName)
  if (named.length === 0) throw new StartError(`The store has no ${chosenName}. See --list.`)

  const candidates = named.filter(({ keyMark }) => keyMark === markOf(recipient))
  const newestByShop = new Map(candidates.map(({ shopMark, name }) => [shopMark, name]))
  const [newest, ...ofOtherShops] = newestByShop.values()
  if (!newest) throw new StartError('No backup there was made for this backup key.')

  if (ofOtherShops.length > 0) {
    const choices = [newest, ...ofOtherShops].join('\n')
    throw new StartError(
      `This key opens the backups of several shops. Add one of these to the URL:\n${choices}`,
    )
  }

  const shopMark = candidates[0]!.shopMark
  const hasNewerOne =
    !chosenName && backups.some(other => other.shopMark === shopMark && other.name > newest)
  if (hasNewerOne) {
    throw new StartError(
      `This shop has newer backups, made for another key. Give that key, or add this to the URL:\n${newest}`,
    )
  }
  return newest
}

async function findInStore(source: string, region?: string): Promise<Archive> {
  const { bucket, backups, chosenName } = await openStore(source, region)
  const { key, recipient } = await askForBackupKey()
  const name = chooseBackup(backups, recipient, chosenName)

  printMessage(`Downloading ${name}…`)
  return { name, open: async () => unlock(await bucket.download(name), key) }
}

export async function findArchive(source: string, region?: string): Promise<Archive> {
  if (isStoreUrl(source)) return findInStore(source, region)
  if (!source.endsWith(ENCRYPTED_ENDING))
    return { name: source, open: async () => createReadStream(source) }

  const { key } = await askForBackupKey()
  return { name: source, open: () => unlock(createReadStream(source), key) }
}
