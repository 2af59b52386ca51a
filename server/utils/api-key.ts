import type { H3Event } from 'h3'
import {
  callerFor,
  getValidKey,
  KEY_PREFIX,
  recordKeyUse,
  type ApiKey,
} from '#domain/people/api-keys'
import { countAttempt } from '#domain/people/sign-in/rate-limit'
import type { Caller } from '#domain/people/users/queries'
import { asShopError } from '#platform/errors'
import { retryWhileLocked } from '#platform/locks'

declare module 'h3' {
  interface H3EventContext {
    apiKeyId?: number
  }
}

const BEARER = /^bearer +(\S+)$/i

/** A proxy in front of the shop may send tokens of its own, which are none of our business. */
export function sentApiKey(event: H3Event): string | undefined {
  const token = BEARER.exec(getHeader(event, 'authorization') ?? '')?.[1]
  return token?.startsWith(KEY_PREFIX) ? token : undefined
}

async function countUse(apiKey: ApiKey) {
  const { config, db } = useShop()

  try {
    await retryWhileLocked(() => recordKeyUse(db, apiKey))
    if (config.rateLimit)
      await retryWhileLocked(() => countAttempt(db, 'apiKey', String(apiKey.id)))
  } catch (error) {
    // On a full disk, a program can still read.
    if (asShopError(error).code !== 'disk_full') throw error
  }
}

/** Checks a key, counts its use, and gives whom it acts as. */
export async function acceptApiKey(event: H3Event, key: string): Promise<Caller> {
  const { db } = useShop()
  await countUse(getValidKey(db, key))

  // Read again, since it may have been revoked while the count waited for the lock.
  const apiKey = getValidKey(db, key)
  event.context.apiKeyId = apiKey.id
  return callerFor(db, apiKey)
}
