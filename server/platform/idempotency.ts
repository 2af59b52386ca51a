import { setTimeout as sleep } from 'node:timers/promises'
import { and, eq, gt, isNull, placeholder } from 'drizzle-orm'
import * as z from 'zod'
import { prepared, write, type Db } from '#db/client'
import { storageErrorOf } from '#db/errors'
import { idempotencyKeys } from '#db/schema'
import { decrypt, encrypt } from './encryption'
import { ShopError } from './errors'
import { withHeartbeat, writeWhenFree } from './locks'
import { DAY, now, SECOND } from './time'
import { shortHashOf } from './tokens'

// A sender whose answer was lost cannot know whether the write happened, and sends it again under
// the same key. The first result is kept for a day, and given again in place of a second write.

/** One sender's key for one request. */
export interface RequestKey {
  id: string
  contentHash: string
  /** Encrypts the result, which may hold a link or a person's data. It is never stored. */
  secret: string
}

/** The row that a save goes to, or none for a new one, and the key of its request. */
export interface SaveTarget {
  id?: number
  key?: RequestKey
}

/** In a wrapper, since a result may itself be undefined. */
interface Earlier<Result> {
  result: Result
}

const savedRecord = z.object({ id: z.number().optional(), token: z.string().optional() })

const RESULT_LIFETIME = DAY
const CLAIM_LIFETIME = 10 * SECOND
const CLAIM_POLL_MS = 100

export function toRequestKey(sender: string, key: string, content: string): RequestKey {
  const secret = shortHashOf(JSON.stringify([sender, key]))
  return { id: shortHashOf(secret), contentHash: shortHashOf(secret + content), secret }
}

const selectKey = prepared(db => {
  const hasId = eq(idempotencyKeys.id, placeholder('id'))
  const isAlive = gt(idempotencyKeys.expiresAt, placeholder('now'))
  return db.select().from(idempotencyKeys).where(and(hasId, isAlive))
})

const deleteKey = prepared(db =>
  db.delete(idempotencyKeys).where(eq(idempotencyKeys.id, placeholder('id'))),
)

const insertKey = prepared(db =>
  db.insert(idempotencyKeys).values({
    id: placeholder('id'),
    contentHash: placeholder('contentHash'),
    result: placeholder('result'),
    expiresAt: placeholder('expiresAt'),
  }),
)

function storeKey(db: Db, { id, contentHash }: RequestKey, result: string | null, life: number) {
  deleteKey(db).run({ id })
  insertKey(db).run({ id, contentHash, result, expiresAt: now(life) })
}

/** The error names what the first request saved, so that a screen can show it. */
export function keyReused(firstResult?: unknown): ShopError {
  const { data } = savedRecord.safeParse(firstResult)
  return new ShopError('unprocessable', 'key_reused', {}, { data })
}

/** What the same request has given before. Other content under its key is refused. */
export function findResult<Result>(db: Db, key?: RequestKey): Earlier<Result> | undefined {
  const row = key && selectKey(db).get({ id: key.id, now: now() })
  if (!row?.result) return undefined

  const earlier: Earlier<Result> = JSON.parse(decrypt(row.result, key!.secret)!)
  if (row.contentHash !== key!.contentHash) throw keyReused(earlier.result)
  return earlier
}

/** Call it in the transaction of the write, so that neither can exist without the other. */
export function saveResult(db: Db, key: RequestKey | undefined, result: unknown): void {
  if (!key) return

  const encrypted = encrypt(JSON.stringify({ result }), key.secret)
  storeKey(db, key, encrypted, RESULT_LIFETIME)
}

/** For a write that has been undone. The same request is then carried out anew. */
export function releaseKey(db: Db, id: string | null): void {
  if (id) deleteKey(db).run({ id })
}

/**
 * Like `write`, but once for each key. The key is committed together with the work, so this holds
 * across processes and `kill -9`, and a refusal uses no key up.
 */
export function writeOnce<Result>(db: Db, key: RequestKey | undefined, work: () => Result): Result {
  return write(db, () => {
    const earlier = findResult<Result>(db, key)
    if (earlier) return earlier.result

    const result = work()
    saveResult(db, key, result)
    return result
  })
}

/** Waits until the key has a result or no other process has claimed it, and then claims it. */
async function claimKey<Result>(db: Db, key: RequestKey) {
  function tryToClaim() {
    const earlier = findResult<Result>(db, key)
    if (earlier) return earlier
    if (selectKey(db).get({ id: key.id, now: now() })) return 'taken'

    storeKey(db, key, null, CLAIM_LIFETIME)
    return 'claimed'
  }

  while (true) {
    const outcome = await writeWhenFree(db, tryToClaim)
    if (outcome !== 'taken') return outcome
    await sleep(CLAIM_POLL_MS)
  }
}

/**
 * `writeOnce` for work that does not fit into a transaction. One process claims the key, and a
 * repeat waits for its result. If that process dies, the repeat starts the work again.
 */
export async function runOnce<Result>(
  db: Db,
  key: RequestKey | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!key) return work()

  try {
    const claim = await claimKey<Result>(db, key)
    if (claim !== 'claimed') return claim.result
  } catch (error) {
    // Deleting a backup must work on a full disk, where no key can be stored.
    if (storageErrorOf(error) !== 'disk_full') throw error
    return work()
  }

  const isOwnClaim = and(eq(idempotencyKeys.id, key.id), isNull(idempotencyKeys.result))
  const expiry = () => ({ expiresAt: now(CLAIM_LIFETIME) })
  const renew = () => db.update(idempotencyKeys).set(expiry()).where(isOwnClaim).run()

  // Neither of the writes below may hide how the work ended. If one fails, the claim expires.
  try {
    const result = await withHeartbeat(db, { interval: CLAIM_LIFETIME / 4, renew }, work)
    await Promise.allSettled([writeWhenFree(db, () => saveResult(db, key, result))])
    return result
  } catch (error) {
    await Promise.allSettled([writeWhenFree(db, () => releaseKey(db, key.id))])
    throw error
  }
}
