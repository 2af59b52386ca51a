import { hashPassword } from 'better-auth/crypto'
import { and, eq, gt, isNull } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { orders, outbox, users } from '#db/schema'
import type { Language } from '#shared/preferences'
import { invalid, ShopError } from '#platform/errors'
import { queueMail } from '../outbox/queue'
import { MINUTE, now } from '#platform/time'
import { spendLink } from '../accounts/one-time-links'
import { createUser, setPasswordHash, userByEmail, type User } from '../accounts/users'

// What an e-mail address has to do with an account: registering it, proving it, and getting back in through it.

/** At most one of a kind a minute, so that nobody can use the shop to flood an inbox. */
export function mailLink(
  db: Db,
  kind: 'invite' | 'verify' | 'reset',
  user: User,
  language: Language,
) {
  write(db, () => {
    const recent = db
      .select()
      .from(outbox)
      .where(
        and(eq(outbox.userId, user.id), eq(outbox.kind, kind), gt(outbox.createdAt, now(-MINUTE))),
      )
      .get()
    if (!recent)
      queueMail(db, { kind, to: user.email, language: user.language ?? language, userId: user.id })
  })
}

/** Better Auth's own sign-up writes in several steps. Here the account, its password and its mail are one transaction. */
export async function register(
  db: Db,
  { name, email, password }: { name: string; email: string; password: string },
  language: Language,
) {
  const hash = await hashPassword(password)
  write(db, () => {
    if (userByEmail(db, email))
      throw new ShopError('unprocessable', 'email_taken', {}, { field: 'email' })
    const user = createUser(db, { name, email, role: 'customer' })
    setPasswordHash(db, user.id, hash)
    mailLink(db, 'verify', user, language)
  })
}

/** Says nothing of whether the address has an account. */
export function requestReset(db: Db, email: string, language: Language) {
  const user = userByEmail(db, email)
  if (user?.active) mailLink(db, 'reset', user, language)
}

/**
 * Marks the address as the member's own, and gives them the orders placed with it as a guest. The link alone is not
 * enough: whoever registered someone else's address would gain that person's orders by their careless click.
 */
export function verifyAddress(db: Db, user: User, token: string) {
  return write(db, () => {
    if (spendLink(db, ['verify'], token).userId !== user.id) throw invalid('link_for_another')
    db.update(users).set({ emailVerified: true }).where(eq(users.id, user.id)).run()
    const gained = db
      .update(orders)
      .set({ userId: user.id })
      .where(and(eq(orders.email, user.email), isNull(orders.userId), eq(orders.demo, false)))
      .run()
    return { orders: gained.changes }
  })
}
