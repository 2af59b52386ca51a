import { and, eq, gt, sql } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { rateLimits } from '#db/schema'
import { ShopError } from '#platform/errors'
import { MINUTE, now, SECOND } from '#platform/time'

const RATES = {
  signIn: { max: 20, within: 5 * MINUTE },
  signUp: { max: 20, within: 10 * MINUTE },
  password: { max: 10, within: 10 * MINUTE },
  discount: { max: 20, within: 10 * MINUTE },
  order: { max: 60, within: 10 * MINUTE },
}

export type RatedAction = keyof typeof RATES

/** Counts an attempt from an address. The count is in the database, so that it holds across processes and restarts. */
export function countAttempt(db: Db, action: RatedAction, address: string) {
  const { max, within } = RATES[action]
  const key = `${action} ${address}`
  write(db, () => {
    const open = db
      .select()
      .from(rateLimits)
      .where(and(eq(rateLimits.key, key), gt(rateLimits.expiresAt, now())))
      .get()
    if (open && open.hits >= max) {
      const retryAfter = Math.ceil((Date.parse(open.expiresAt) - Date.now()) / SECOND)
      throw new ShopError(
        'tooMany',
        'rate_limited',
        { max, minutes: within / MINUTE, seconds: retryAfter },
        { data: { retryAfter } },
      )
    }
    const fresh = { hits: 1, expiresAt: now(within) }
    db.insert(rateLimits)
      .values({ key, ...fresh })
      .onConflictDoUpdate({
        target: rateLimits.key,
        set: open ? { hits: sql`${rateLimits.hits} + 1` } : fresh,
      })
      .run()
  })
}
