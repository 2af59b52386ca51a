import { eq, placeholder } from 'drizzle-orm'
import { prepared, write, type Db } from '#db/client'
import { apiKeys } from '#db/schema'
import { ShopError } from '#platform/errors'
import { contains, listPage } from '#platform/lists'
import { getRow } from '#platform/rows'
import { MINUTE, now } from '#platform/time'
import { hashOf, newToken } from '#platform/tokens'
import { can } from '#shared/permissions'
import type { ApiKeyInput } from '#shared/schemas/api-keys'
import type { ListQuery } from '#shared/schemas/common'
import { logActivity, type Actor } from '../activity/log'
import { getUser, withSignInRules, type Caller } from './users/queries'

export type ApiKey = typeof apiKeys.$inferSelect

interface NewApiKey {
  id: number
  /** Shown only this once. Send it as `Authorization: Bearer KEY`. */
  key: string
}

/** By this, the shop and secret scanners tell a key from other tokens. */
export const KEY_PREFIX = 'pinecart_'
const KEY_BYTES = 32
const ENDING_LENGTH = 4

const selectByHash = prepared(db =>
  db
    .select()
    .from(apiKeys)
    .where(eq(apiKeys.hash, placeholder('hash'))),
)

/** A key acts as its maker would now, within its own permissions and under its own name. */
export function callerFor(db: Db, apiKey: ApiKey): Caller {
  const maker = withSignInRules(db, getUser(db, apiKey.userId))
  return { ...maker, name: `${apiKey.name} (API)`, keyPermissions: apiKey.permissions }
}

/** Refuses a key that is unknown or revoked, or whose maker is deactivated. */
export function getValidKey(db: Db, key: string): ApiKey {
  const apiKey = selectByHash(db).get({ hash: hashOf(key) })
  const isValid = apiKey && getUser(db, apiKey.userId).active
  if (!isValid) throw new ShopError('unauthenticated', 'api_key_invalid')
  return apiKey
}

/** Only to the minute, which saves a busy key a write for each request. */
export function recordKeyUse(db: Db, { id, lastUsedAt }: ApiKey): void {
  if (lastUsedAt && lastUsedAt > now(-MINUTE)) return

  write(db, () => {
    db.update(apiKeys).set({ lastUsedAt: now() }).where(eq(apiKeys.id, id)).run()
  })
}

function describeKey(db: Db, apiKey: ApiKey) {
  const { id, name, ending, permissions, createdAt, lastUsedAt } = apiKey
  const maker = withSignInRules(db, getUser(db, apiKey.userId))
  const isLimited = !maker.active || permissions.some(permission => !can(maker, permission))

  return {
    id,
    name,
    ending,
    permissions,
    createdAt,
    lastUsedAt,
    maker: maker.name,
    /** Its maker has lost some of its permissions, and so has the key. */
    isLimited,
  }
}

export function listKeys(db: Db, query: ListQuery) {
  return listPage(db, apiKeys, query, {
    where: contains([apiKeys.name], query.q),
    toItem: apiKey => describeKey(db, apiKey),
  })
}

export function createKey(db: Db, maker: Caller, input: ApiKeyInput): NewApiKey {
  const key = KEY_PREFIX + newToken(KEY_BYTES)
  const values = {
    userId: maker.id,
    name: input.name,
    permissions: [...new Set(input.permissions)],
    hash: hashOf(key),
    ending: key.slice(-ENDING_LENGTH),
  }

  return write(db, () => {
    const { id } = db.insert(apiKeys).values(values).returning().get()
    logActivity(db, maker, 'created', { kind: 'key', id, label: values.name }, values.permissions)
    return { id, key }
  })
}

export function revokeKey(db: Db, actor: Actor, id: number): { id: number } {
  return write(db, () => {
    const { name } = getRow(db, apiKeys, id)
    db.delete(apiKeys).where(eq(apiKeys.id, id)).run()
    logActivity(db, actor, 'deleted', { kind: 'key', id, label: name })
    return { id }
  })
}
