import { existsSync, readFileSync } from 'node:fs'
import { eq } from 'drizzle-orm'
import { openDatabase, write, type Db } from '#db/client'
import { apiKeys, sessions } from '#db/schema'
import { databaseFile, secretFile } from '#platform/data-folder'
import { hasTable, lastRealOrderNumber, readLastNumbers, type LastNumber } from './last-numbers'

// What the shop that a restore replaces can tell of the time after the backup.

interface ReplacedShop {
  lastNumbers: LastNumber[]
  sessionIds: Set<string>
  keyHashes: Set<string>
}

function readSecret(folder: string) {
  return existsSync(secretFile(folder)) ? readFileSync(secretFile(folder), 'utf8') : ''
}

function sessionIdsOf(db: Db) {
  const rows = db.select({ id: sessions.id }).from(sessions).all()
  return new Set(rows.map(session => session.id))
}

function keyHashesOf(db: Db) {
  if (!hasTable(db, 'api_keys')) return new Set<string>()
  const rows = db.select({ hash: apiKeys.hash }).from(apiKeys).all()
  return new Set(rows.map(key => key.hash))
}

/** Undefined unless the folder holds the backup's shop at a later time. */
export function readReplacedShop(
  folder: string,
  staging: string,
  restored: Db,
): ReplacedShop | undefined {
  const isSameShop = readSecret(folder) === readSecret(staging)
  if (!isSameShop || !existsSync(databaseFile(folder))) return undefined

  let replaced: Db | undefined
  try {
    replaced = openDatabase(databaseFile(folder))
    // A start may have made a new database where the old one was lost.
    const isLater = lastRealOrderNumber(replaced) >= lastRealOrderNumber(restored)
    if (!isLater) return undefined

    return {
      lastNumbers: readLastNumbers(replaced),
      sessionIds: sessionIdsOf(replaced),
      keyHashes: keyHashesOf(replaced),
    }
  } catch {
    // It is damaged, which is why someone restores.
    return undefined
  } finally {
    replaced?.$client.close()
  }
}

/** A session that was ended after the backup stays ended, and a revoked key stays revoked. */
export function keepRevoked(db: Db, replaced: ReplacedShop): void {
  write(db, () => {
    for (const id of sessionIdsOf(db)) {
      if (!replaced.sessionIds.has(id)) db.delete(sessions).where(eq(sessions.id, id)).run()
    }
    for (const hash of keyHashesOf(db)) {
      if (!replaced.keyHashes.has(hash)) db.delete(apiKeys).where(eq(apiKeys.hash, hash)).run()
    }
  })
}
