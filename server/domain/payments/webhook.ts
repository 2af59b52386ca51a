import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { invalid } from '#platform/errors'
import { applyEndedSession, applySession } from './outcome'
import { applyCharge, applyRefund } from './refunds'
import { stripeClient } from './stripe'

async function verifyEvent(config: Config, body: Buffer, signature: string) {
  if (!config.stripe) throw invalid('cards_off')
  const stripe = await stripeClient(config)

  try {
    return await stripe.webhooks.constructEventAsync(body, signature, config.stripe.webhookSecret)
  } catch {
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
  const event = await verifyEvent(config, body, signature)

  switch (event.type) {
    case 'checkout.session.completed':
    case 'checkout.session.async_payment_succeeded':
      applySession(db, event.data.object)
      break

    case 'checkout.session.expired':
    case 'checkout.session.async_payment_failed':
      applyEndedSession(db, event.data.object)
      break

    case 'charge.refunded':
      applyCharge(db, event.data.object)
      break

    case 'refund.created':
    case 'refund.updated':
    case 'refund.failed':
      applyRefund(db, event.data.object)
      break
  }
}
