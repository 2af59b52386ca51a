import { and, eq, isNull } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { orders, users } from '#db/schema'
import { invalid } from '#platform/errors'
import type { Language } from '#shared/texts/preferences'
import { consumeLink, queueLinkMail } from './one-time-links'
import type { User } from '../users/queries'

export function resendVerification(db: Db, user: User, language: Language): void {
  if (!user.emailVerified) queueLinkMail(db, 'verify', user, language)
}

/** Gives the member the orders placed with their address as a guest, and returns how many. */
function claimGuestOrders(db: Db, user: User) {
  const isTheirs = and(eq(orders.email, user.email), isNull(orders.userId), eq(orders.demo, false))
  const result = db.update(orders).set({ userId: user.id }).where(isTheirs).run()
  return result.changes
}

/** Marks the email address as the member's own, and tells how many guest orders that gave them. */
export function verifyEmail(db: Db, user: User, token: string): { orders: number } {
  return write(db, () => {
    // The link alone is not enough: whoever registered someone else's address would gain that
    // person's orders by their careless click.
    const link = consumeLink(db, ['verify'], token)
    if (link.userId !== user.id) throw invalid('link_for_another')

    db.update(users).set({ emailVerified: true }).where(eq(users.id, user.id)).run()
    const claimed = claimGuestOrders(db, user)
    return { orders: claimed }
  })
}
