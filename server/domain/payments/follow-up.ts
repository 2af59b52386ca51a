import { lte } from 'drizzle-orm'
import { claim, type Db } from '#db/client'
import { cardPayments } from '#db/schema'
import type { Config } from '#platform/config'
import { retryWhileLocked } from '#platform/locks'
import { DAY, HOUR, MINUTE, now } from '#platform/time'
import { asksForPayment } from '#shared/orders/order'
import { updateCardPayment, type CardPayment } from '../orders/card-payments'
import { getOrder } from '../orders/queries'
import { abandonAndRecheck } from './abandon'
import { closeSession, syncSession } from './sessions'

const CHECK_INTERVAL = 2 * MINUTE

// While Stripe cannot be reached. The first two count from the session's expiry.
const RELEASE_STOCK_AFTER = HOUR
const STOP_ASKING_AFTER = 7 * DAY
const SLOW_CHECK_INTERVAL = HOUR

function claimDuePayment(db: Db) {
  return claim(
    db,
    () => db.select().from(cardPayments).where(lte(cardPayments.dueAt, now())).get(),
    due => updateCardPayment(db, due.orderId, { dueAt: now(CHECK_INTERVAL) }),
  )
}

function canStillBePaid(db: Db, payment: CardPayment) {
  if (!payment.sessionId || payment.expiresAt < now()) return false
  return asksForPayment(getOrder(db, payment.orderId))
}

/**
 * Stock is not held for ever for a Stripe that cannot be reached. A payment that shows up later
 * raises a todo. One that is known to be on its way is waited for.
 */
function abandonIfLongExpired(db: Db, payment: CardPayment) {
  if (payment.expiresAt >= now(-RELEASE_STOCK_AFTER)) return
  const { paymentPending, exchangeOfId } = getOrder(db, payment.orderId)
  if (paymentPending || exchangeOfId) return

  const keepsAsking = payment.expiresAt >= now(-STOP_ASKING_AFTER)
  const recheckAt = keepsAsking ? now(SLOW_CHECK_INTERVAL) : null
  abandonAndRecheck(db, payment.orderId, recheckAt)
}

/**
 * Asks Stripe about one payment whose outcome is unknown, so that nothing depends on a webhook
 * arriving. Tells whether there was one.
 */
export async function followUpNextPayment(db: Db, config: Config): Promise<boolean> {
  const payment = claimDuePayment(db)
  if (!payment) return false

  try {
    if (canStillBePaid(db, payment)) await syncSession(db, config, payment.orderId)
    else await closeSession(db, config, payment.orderId)
  } catch (error) {
    await retryWhileLocked(() => abandonIfLongExpired(db, payment))
    throw error
  }

  return true
}
