import { createHash } from 'node:crypto'
import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { conflict } from '#platform/errors'
import { openBucket, type Bucket } from '#platform/s3'
import { ensureSecret } from '#platform/secret'
import { readStoredConnection } from '../../settings/connections'
import { streamArchive } from '../backup'
import { lock } from './backup-key'
import { backupsAmong, markOf, newBackupName, outdatedAmong } from './names'

async function checksumOf(content: AsyncIterable<Uint8Array>) {
  const hash = createHash('sha256')
  for await (const chunk of content) hash.update(chunk)
  return hash.digest('hex')
}

/** Uploads a file and reads it back. One that cannot be shown to be whole is removed. Gives its size. */
export async function uploadAndVerify(
  bucket: Bucket,
  name: string,
  content: AsyncIterable<Uint8Array>,
): Promise<number> {
  const sent = createHash('sha256')
  let size = 0

  async function* measured() {
    for await (const chunk of content) {
      sent.update(chunk)
      size += chunk.length
      yield chunk
    }
  }
  await bucket.upload(name, measured())

  try {
    const storedChecksum = await checksumOf(await bucket.download(name))
    if (storedChecksum !== sent.digest('hex')) throw conflict('store_changed_file')
  } catch (error) {
    await Promise.allSettled([bucket.remove(name)])
    throw error
  }
  return size
}

async function prune(bucket: Bucket, shopSecret: string) {
  const backups = backupsAmong(await bucket.list())
  const own = backups.filter(backup => backup.shopMark === markOf(shopSecret))
  for (const { name } of outdatedAmong(own)) await bucket.remove(name)
}

/** The archive is packed, encrypted and sent as a stream, so its size costs neither memory nor disk. */
export async function backUpToStore(db: Db, config: Config): Promise<{ size: number }> {
  const store = readStoredConnection(db, config, 'store')
  if (!store) throw conflict('store_off')

  const bucket = openBucket(store)
  const shopSecret = ensureSecret(db, config)
  const name = newBackupName(shopSecret, store.recipient)

  let size = 0
  await streamArchive(config, async archive => {
    const locked = await lock(archive, store.recipient)
    size = await uploadAndVerify(bucket, name, locked)
  })

  await prune(bucket, shopSecret)
  return { size }
}
