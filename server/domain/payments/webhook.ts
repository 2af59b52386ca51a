import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { invalid } from '#platform/errors'
import { readStripeAccount } from '../settings/connections'
import { applyDispute } from './disputes'
import { applySession } from './outcome'
import { followSession } from './sessions'
import { applyCharge, applyRefund } from '../orders/refunds/stripe-updates'
import { createStripeClient } from '../stripe/client'
import { clearWarning, noteWrongSignature } from './warnings'

/** A request without this is not even meant to look like Stripe's. */
const SIGNATURE_FORM = /^t=\d+,v1=[\da-f]{64}/

async function verifyEvent(db: Db, config: Config, body: Buffer, signature: string) {
  const account = readStripeAccount(db, config)
  if (!account) throw invalid('cards_off')

  const stripe = await createStripeClient(account)

  try {
    return await stripe.webhooks.constructEventAsync(body, signature, account.webhookSecret)
  } catch {
    if (SIGNATURE_FORM.test(signature)) await noteWrongSignature(db)
    throw invalid('bad_signature')
  }
}

/**
 * Acts on an event that Stripe has signed. A declined card is not among them: the shopper can try
 * another on the same page.
 */
export async function handleWebhook(
  db: Db,
  config: Config,
  body: Buffer,
  signature = '',
): Promise<void> {
  const event = await verifyEvent(db, config, body, signature)

  await clearWarning(db, 'signature')

  switch (event.type) {
    case 'checkout.session.completed':
    case 'checkout.session.async_payment_succeeded':
      await followSession(db, config, event.data.object)
      break

    case 'checkout.session.expired':
      applySession(db, { ...event.data.object, status: 'expired' })
      break

    case 'checkout.session.async_payment_failed':
      applySession(db, event.data.object, { method: '', hasFailed: true })
      break

    case 'charge.refunded':
      await applyCharge(db, config, event.data.object)
      break

    case 'charge.refund.updated':
    case 'refund.created':
    case 'refund.updated':
    case 'refund.failed':
      await applyRefund(db, config, event.data.object)
      break

    case 'charge.dispute.created':
    case 'charge.dispute.updated':
    case 'charge.dispute.closed':
      applyDispute(db, event.data.object)
      break
  }
}
