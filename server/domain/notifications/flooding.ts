import type { Db } from '#db/client'
import { conflict, ShopError } from '#platform/errors'
import { countAttempt, type RateLimitedAction } from '../people/sign-in/rate-limit'
import { findUser } from '../people/users/queries'
import { getOrder } from '../orders/queries'
import type { Mail } from '../outbox/queue'

/** Mail to ann+shop@example.com reaches ann@example.com. */
const SUBADDRESS = /\+[^@]*/

/** Those that an order brings about with no step by staff. */
const CAUSED_BY_ORDERING: Mail['kind'][] = ['confirmation', 'reminder', 'overdue']

function isToVerifiedBuyer(db: Db, orderId: number, address: string) {
  const { userId } = getOrder(db, orderId)
  const buyer = userId ? findUser(db, userId) : undefined
  return buyer !== undefined && buyer.emailVerified && buyer.email === address
}

function limitOn(db: Db, { kind, orderId, to }: Mail): RateLimitedAction | undefined {
  if (kind === 'backInStock') return 'stockMail'
  if (kind === 'newsletter') return 'newsletterMail'
  if (kind === 'message') return 'messageMail'
  if (kind === 'withdrawal') return 'withdrawalMail'
  if (!CAUSED_BY_ORDERING.includes(kind) || !orderId) return undefined
  return isToVerifiedBuyer(db, orderId, to) ? undefined : 'confirmationMail'
}

/**
 * Anyone can place orders, or withdraw from them, under someone else's address. All of those stand,
 * but only the first few in an hour are confirmed by mail.
 */
export function assertNotFlooding(db: Db, mail: Mail): void {
  const limit = limitOn(db, mail)
  if (!limit || mail.attempts > 1) return

  try {
    countAttempt(db, limit, mail.to.replace(SUBADDRESS, ''))
  } catch (error) {
    throw error instanceof ShopError ? conflict('mail_flooding', error.values) : error
  }
}
