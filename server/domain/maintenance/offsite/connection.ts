import { Readable } from 'node:stream'
import { write, type Db } from '#db/client'
import { offsiteStatus } from '#db/schema'
import type { Config } from '#platform/config'
import { conflict, invalid } from '#platform/errors'
import { writeWhenFree } from '#platform/locks'
import { openBucket } from '#platform/s3'
import { SECOND } from '#platform/time'
import { newToken } from '#platform/tokens'
import type { StoreDetails, StoreInput } from '#shared/schemas/connections'
import { logActivity, type Actor, type Subject } from '../../activity/log'
import {
  deleteConnection,
  readStoredConnection,
  storeConnection,
  type BackupStore,
} from '../../settings/connections'
import { readBackupKey } from './backup-key'
import { findOffsiteStatus, requestOffsiteBackup } from './status'
import { uploadAndVerify } from './upload'

// The store as an admin enters it. Its secret goes in, and never comes out again.

type StoreStatus = ReturnType<typeof showStoreStatus>

const SUBJECT: Subject = { kind: 'settings', label: 'S3' }
const TRIAL_TIMEOUT = 30 * SECOND

function describeWithoutSecrets({ endpoint, region, bucket, folder, accessKeyId }: BackupStore) {
  return { endpoint, region, bucket, folder, accessKeyId }
}

export function showStoreStatus(db: Db, config: Config) {
  const stored = readStoredConnection(db, config, 'store')
  const status = stored && findOffsiteStatus(db)

  return {
    stored: stored ? describeWithoutSecrets(stored) : null,
    isUnderWay: status?.isUnderWay ?? false,
    /** When the last backup was read back whole. */
    verifiedAt: status?.verifiedAt ?? null,
    /** Its size in bytes. */
    size: status?.size ?? null,
    error: status?.error || null,
  }
}

/** A stored secret is used only for the store that it was entered for. */
function secretFor(input: StoreInput, stored?: BackupStore) {
  if (input.secretAccessKey) return input.secretAccessKey

  const isSameLogin =
    stored?.endpoint === input.endpoint && stored.accessKeyId === input.accessKeyId
  if (!isSameLogin) throw invalid('store_needs_secret', 'secretAccessKey')
  return stored.secretAccessKey
}

/** The owner has to give the key back, which shows that they have saved it. */
async function recipientFor({ backupKey }: StoreInput, stored?: BackupStore) {
  if (backupKey === '' && stored) return stored.recipient

  const { recipient } = await readBackupKey(backupKey)
  return recipient
}

/** Does with a small file all that a backup will do. */
async function tryStore(details: StoreDetails) {
  const bucket = openBucket(details, AbortSignal.timeout(TRIAL_TIMEOUT))
  const name = `pinecart-trial-${newToken()}`

  await bucket.list()
  await uploadAndVerify(bucket, name, Readable.from([Buffer.from(name)]))
  await bucket.remove(name)
}

/** Keeps the store only once it has worked, and then starts a first backup. */
export async function saveStore(
  db: Db,
  config: Config,
  actor: Actor,
  input: StoreInput,
): Promise<StoreStatus> {
  const stored = readStoredConnection(db, config, 'store')
  const { backupKey: _backupKey, ...details } = input
  const secretAccessKey = secretFor(input, stored)
  const store = { ...details, secretAccessKey, recipient: await recipientFor(input, stored) }
  await tryStore(store)

  return writeWhenFree(db, () => {
    storeConnection(db, config, 'store', store)
    db.delete(offsiteStatus).run()
    db.insert(offsiteStatus).values({ id: 1 }).run()
    requestOffsiteBackup(db)

    logActivity(db, actor, 'updated', SUBJECT)
    return showStoreStatus(db, config)
  })
}

export function backUpToStoreNow(db: Db, config: Config): StoreStatus {
  if (!readStoredConnection(db, config, 'store')) throw conflict('store_off')

  requestOffsiteBackup(db)
  return showStoreStatus(db, config)
}

/** The backups that are in the store stay there. */
export function removeStore(db: Db, config: Config, actor: Actor): StoreStatus {
  return write(db, () => {
    deleteConnection(db, 'store')
    db.delete(offsiteStatus).run()
    logActivity(db, actor, 'deleted', SUBJECT)
    return showStoreStatus(db, config)
  })
}
