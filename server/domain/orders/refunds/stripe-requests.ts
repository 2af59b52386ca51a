import { createHash } from 'node:crypto'
import { eq, lte } from 'drizzle-orm'
import { claim, type Db } from '#db/client'
import { refunds } from '#db/schema'
import type { Config } from '#platform/config'
import { conflict, ShopError } from '#platform/errors'
import { writeOnce, type RequestKey } from '#platform/idempotency'
import { writeWhenFree } from '#platform/locks'
import { MINUTE, now } from '#platform/time'
import type { RefundInput } from '#shared/schemas/orders'
import type { Actor } from '../../activity/log'
import { createRefund } from './create'
import { completeRefund, failRefund, forgetRefund, passOn, takeBackRefund } from './outcome'
import { findCardPayment } from '../card-payments'
import { getOrder } from '../queries'
import { findRefundByKey, refundsOf, sentAmountOf, updateRefund, type Refund } from './queries'
import { toStripeAmount } from '../../stripe/amounts'
import {
  PENDING_CHECK_INTERVAL,
  reconcileRefunds,
  storeUpdate,
  syncRefunds,
} from './stripe-updates'
import {
  getStripeAccount,
  isRejection,
  reasonOf,
  statusOf,
  stripeClient,
} from '../../stripe/client'

// Refunds from the back office. Each is stored before Stripe is asked, so that whatever becomes of
// the answer, or of this process, the shop knows that it has to find out.

/** Longer than a request to Stripe can take. */
const CHECK_AFTER = 2 * MINUTE

function findRefund(db: Db, id: number) {
  return db.select().from(refunds).where(eq(refunds.id, id)).get()
}

function isUnanswered(refund?: Refund): refund is Refund {
  return refund?.state === 'requested' || refund?.state === 'unknown'
}

function wentThrough(refund?: Refund) {
  return refund?.state === 'succeeded' || refund?.state === 'pending'
}

/**
 * Stripe replays its first answer to a key, even an error. So the key changes after each failure,
 * and stays the same after a request that got no answer and may yet arrive.
 */
function idempotencyKeyFor(db: Db, { orderId, key, amount }: Refund) {
  const failures = refundsOf(db, orderId).filter(refund => refund.state === 'failed').length
  const parts = [findCardPayment(db, orderId)!.reference, key, amount, failures]
  return `refund-${createHash('sha256').update(JSON.stringify(parts)).digest('hex')}`
}

/** For one that Stripe's list does not have. Without a reason, Stripe never heard of it. */
function giveUp(db: Db, id: number) {
  const refund = findRefund(db, id)
  if (!isUnanswered(refund)) return

  if (refund.promised) failRefund(db, refund, refund.reason)
  else if (refund.reason) takeBackRefund(db, refund, refund.reason)
  else forgetRefund(db, refund)
}

function notConfirmed(cause: unknown) {
  return new ShopError('unavailable', 'refund_failed', { reason: reasonOf(cause) }, { cause })
}

/** Before another refund, finds out what has become of those that ended in an error. */
async function settleUnknown(
  db: Db,
  config: Config,
  orderId: number,
  paymentIntent: string,
  key: string,
) {
  const unknown = refundsOf(db, orderId).filter(refund => refund.state === 'unknown')
  if (unknown.length === 0) return

  await syncRefunds(db, config, paymentIntent).catch(cause => {
    throw notConfirmed(cause)
  })
  await writeWhenFree(db, () => {
    for (const { id } of unknown) giveUp(db, id)
  })

  // Whoever opens the form again believes that the first try failed.
  const surprise = unknown.find(
    refund => refund.key !== key && wentThrough(findRefund(db, refund.id)),
  )
  if (surprise) {
    const { currency } = getOrder(db, orderId)
    throw conflict('refund_was_made', { amount: { amount: surprise.amount, currency } })
  }
}

function requestRefund(db: Db, actor: Actor, orderId: number, input: RefundInput, key: string) {
  const order = getOrder(db, orderId)
  const refund = createRefund(db, actor, order, { ...input, key })
  // Stripe has no part in what goes back to gift cards, or in units that cost nothing.
  if (sentAmountOf(refund) === 0) return completeRefund(db, refund)

  // Refuses an amount that Stripe cannot take exactly, while the transaction can still be undone.
  toStripeAmount(sentAmountOf(refund), order.currency, 'amount')
  updateRefund(db, refund.id, { dueAt: now(CHECK_AFTER) })
}

async function askStripe(db: Db, config: Config, refund: Refund, paymentIntent: string) {
  const amount = toStripeAmount(sentAmountOf(refund), getOrder(db, refund.orderId).currency)
  const idempotencyKey = idempotencyKeyFor(db, refund)
  const stripe = await stripeClient(db, config)

  const metadata = { pinecart_key: refund.key }
  return stripe.refunds.create(
    { payment_intent: paymentIntent, amount, metadata },
    { idempotencyKey },
  )
}

/** Only a refusal is certain. After any other error, Stripe may have made the refund. */
async function recoverFrom(
  db: Db,
  config: Config,
  id: number,
  paymentIntent: string,
  error: unknown,
) {
  const isCertain = error instanceof ShopError || isRejection(error)
  const wasAnswered = isCertain || (statusOf(error) ?? 0) >= 500

  await writeWhenFree(db, () => {
    if (!isUnanswered(findRefund(db, id))) return
    updateRefund(db, id, { state: 'unknown', reason: wasAnswered ? reasonOf(error) : '' })
    if (isCertain) giveUp(db, id)
  })
  if (error instanceof ShopError) throw error
  if (isCertain) throw notConfirmed(error)

  // If this fails too, the payments job asks again.
  await Promise.allSettled([syncRefunds(db, config, paymentIntent)])
  if (!wentThrough(findRefund(db, id))) throw notConfirmed(error)
}

async function send(db: Db, config: Config, refund: Refund, paymentIntent: string) {
  let answer
  try {
    answer = await askStripe(db, config, refund, paymentIntent)
  } catch (error) {
    return recoverFrom(db, config, refund.id, paymentIntent, error)
  }

  await writeWhenFree(db, () => {
    storeUpdate(db, paymentIntent, answer, refund.key!)
    reconcileRefunds(db, paymentIntent)
  })

  const { state, reason } = findRefund(db, refund.id) ?? refund
  if (state === 'failed') throw new ShopError('unavailable', 'refund_failed', { reason })
}

function isStillToSend(refund?: Refund): refund is Refund {
  return refund?.state === 'requested' && refund.promised
}

/**
 * Sends what the last step has promised, on an order and on those that it is an exchange of. That step
 * is done whatever Stripe says: a refusal becomes a todo, and the job follows up anything else.
 */
export async function sendPromisedRefunds(db: Db, config: Config, orderId: number): Promise<void> {
  for (const refund of refundsOf(db, orderId).filter(isStillToSend)) {
    const { paymentIntent } = findCardPayment(db, orderId)!
    await Promise.allSettled([send(db, config, refund, paymentIntent!)])
  }

  const { exchangeOfId } = getOrder(db, orderId)
  if (exchangeOfId) await sendPromisedRefunds(db, config, exchangeOfId)
}

/** Through Stripe for a card, and otherwise only recorded. */
async function makeRefund(
  db: Db,
  config: Config,
  actor: Actor,
  id: number,
  input: RefundInput,
  key: RequestKey,
): Promise<{ id: number }> {
  const paymentIntent = findCardPayment(db, id)?.paymentIntent
  if (!paymentIntent || input.refundTo === 'credit') {
    return writeOnce(db, key, () => {
      const refund = createRefund(db, actor, getOrder(db, id), { ...input, key: key.id })
      completeRefund(db, refund)
      return { id }
    })
  }

  // Before anything is stored, so that a refund which cannot be sent leaves no trace.
  getStripeAccount(db, config)

  await settleUnknown(db, config, id, paymentIntent, key.id)
  writeOnce(db, key, () => {
    requestRefund(db, actor, id, input, key.id)
    return { id }
  })

  const refund = findRefundByKey(db, id, key.id)
  if (isUnanswered(refund)) await send(db, config, refund, paymentIntent)
  return { id }
}

/** A refund from the back office. */
export async function refundOrder(
  db: Db,
  config: Config,
  actor: Actor,
  id: number,
  input: RefundInput,
  key: RequestKey,
): Promise<{ id: number }> {
  await makeRefund(db, config, actor, id, input, key)
  await sendPromisedRefunds(db, config, id)
  return { id }
}

export async function passOnAgain(
  db: Db,
  config: Config,
  actor: Actor,
  id: number,
  { refundTo }: Pick<RefundInput, 'refundTo'>,
  key?: RequestKey,
): Promise<{ id: number }> {
  writeOnce(db, key, () => {
    passOn(db, actor, getOrder(db, id), refundTo)
    return { id }
  })
  await sendPromisedRefunds(db, config, id)
  return { id }
}

function claimDueRefund(db: Db) {
  function postpone({ id, state }: Refund) {
    const interval = state === 'pending' ? PENDING_CHECK_INTERVAL : CHECK_AFTER
    return updateRefund(db, id, { dueAt: now(interval) })
  }
  return claim(db, () => db.select().from(refunds).where(lte(refunds.dueAt, now())).get(), postpone)
}

/** Asks Stripe about one refund that is pending or got no answer. Tells whether there was one. */
export async function followUpNextRefund(db: Db, config: Config): Promise<boolean> {
  const refund = claimDueRefund(db)
  if (!refund) return false

  const { paymentIntent } = findCardPayment(db, refund.orderId)!
  await syncRefunds(db, config, paymentIntent!)

  const current = findRefund(db, refund.id)
  if (isStillToSend(current)) await send(db, config, current, paymentIntent!)
  else await writeWhenFree(db, () => giveUp(db, refund.id))
  return true
}
