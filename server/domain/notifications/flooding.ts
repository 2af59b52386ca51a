import type { Db } from '#db/client'
import { conflict, ShopError } from '#platform/errors'
import { countAttempt } from '../accounts/rate-limit'
import { findUser } from '../accounts/users'
import { getOrder } from '../orders/queries'
import type { Mail } from '../outbox/queue'

/** Mail to ann+shop@example.com reaches ann@example.com. */
const SUBADDRESS = /\+[^@]*/

function isToVerifiedBuyer(db: Db, orderId: number, address: string) {
  const { userId } = getOrder(db, orderId)
  const buyer = userId ? findUser(db, userId) : undefined
  return buyer !== undefined && buyer.emailVerified && buyer.email === address
}

/**
 * Anyone can place orders under someone else's address. The orders stand, but only the first few
 * in an hour are confirmed by mail.
 */
export function assertNotFlooding(db: Db, { kind, attempts, orderId, to }: Mail): void {
  const isNewConfirmation = kind === 'confirmation' && attempts === 1
  if (!isNewConfirmation || !orderId || isToVerifiedBuyer(db, orderId, to)) return

  try {
    countAttempt(db, 'confirmationMail', to.replace(SUBADDRESS, ''))
  } catch (error) {
    throw error instanceof ShopError ? conflict('mail_flooding', error.values) : error
  }
}
