import { and, eq, gt, inArray } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { rateLimits } from '#db/schema'
import { ShopError } from '#platform/errors'
import { DAY, HOUR, MINUTE, now, SECOND } from '#platform/time'

/** At most `max` attempts in a window of so many milliseconds. */
interface RateLimit {
  max: number
  window: number
}

const RATE_LIMITS = {
  signIn: { max: 20, window: 5 * MINUTE },
  signUp: { max: 20, window: 10 * MINUTE },
  password: { max: 10, window: 10 * MINUTE },
  discount: { max: 20, window: 10 * MINUTE },
  giftCard: { max: 20, window: 10 * MINUTE },
  vatCheck: { max: 60, window: 10 * MINUTE },
  order: { max: 60, window: 10 * MINUTE },
  newCart: { max: 100, window: 10 * MINUTE },
  withdrawal: { max: 10, window: 10 * MINUTE },
  confirmationMail: { max: 5, window: HOUR },
  withdrawalMail: { max: 10, window: HOUR },
  stockRequest: { max: 20, window: 10 * MINUTE },
  stockMail: { max: 10, window: HOUR },
  message: { max: 5, window: 10 * MINUTE },
  messageMail: { max: 60, window: HOUR },
  newsletter: { max: 10, window: 10 * MINUTE },
  newsletterMail: { max: 3, window: DAY },
  apiKey: { max: 600, window: MINUTE },
  twoFactorCode: { max: 5, window: 15 * MINUTE },
  twoFactorCodeDaily: { max: 30, window: DAY },
} satisfies Record<string, RateLimit>

export type RateLimitedAction = keyof typeof RATE_LIMITS

function findOpenWindow(db: Db, key: string) {
  const isOpen = and(eq(rateLimits.key, key), gt(rateLimits.expiresAt, now()))
  return db.select().from(rateLimits).where(isOpen).get()
}

function startWindow(db: Db, key: string, limit: RateLimit) {
  const firstHit = { hits: 1, expiresAt: now(limit.window) }
  db.insert(rateLimits)
    .values({ key, ...firstHit })
    .onConflictDoUpdate({ target: rateLimits.key, set: firstHit })
    .run()
}

function tooManyAttempts(limit: RateLimit, expiresAt: string) {
  const millisecondsLeft = Date.parse(expiresAt) - Date.now()
  const seconds = Math.ceil(millisecondsLeft / SECOND)

  const values = { max: limit.max, minutes: limit.window / MINUTE, seconds }
  return new ShopError('tooMany', 'rate_limited', values, { data: { retryAfter: seconds } })
}

/**
 * Counts an attempt by someone, such as an IP address, and refuses one too many. The count is in the
 * database, so that it holds across processes and restarts.
 */
export function countAttempt(db: Db, action: RateLimitedAction, who: string): void {
  const limit = RATE_LIMITS[action]
  const key = `${action} ${who}`

  write(db, () => {
    const openWindow = findOpenWindow(db, key)
    if (!openWindow) {
      startWindow(db, key, limit)
      return
    }

    if (openWindow.hits >= limit.max) throw tooManyAttempts(limit, openWindow.expiresAt)

    const hits = openWindow.hits + 1
    db.update(rateLimits).set({ hits }).where(eq(rateLimits.key, key)).run()
  })
}

/** For somebody who is erased, or who has given the right code. */
export function forgetAttempts(db: Db, who: string): void {
  const keys = Object.keys(RATE_LIMITS).map(action => `${action} ${who}`)
  db.delete(rateLimits).where(inArray(rateLimits.key, keys)).run()
}
