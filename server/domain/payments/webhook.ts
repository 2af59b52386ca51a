import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { invalid } from '#platform/errors'
import { applySession } from './outcome'
import { applyCharge, applyRefund } from './refunds'
import { stripeFor } from './stripe'

/** Acts on an event that Stripe has signed. A declined card is not among them: the shopper can try another on the same page. */
export async function receiveEvent(db: Db, config: Config, body: Buffer, signature = '') {
  if (!config.stripe) throw invalid('cards_off')
  const event = await (
    await stripeFor(config)
  ).webhooks
    .constructEventAsync(body, signature, config.stripe.webhookSecret)
    .catch(() => {
      throw invalid('bad_signature')
    })
  switch (event.type) {
    case 'checkout.session.completed':
    case 'checkout.session.async_payment_succeeded':
      return applySession(db, event.data.object)
    case 'checkout.session.expired':
    case 'checkout.session.async_payment_failed':
      return applySession(db, event.data.object, true)
    case 'charge.refunded':
      return applyCharge(db, event.data.object)
    case 'refund.created':
    case 'refund.updated':
    case 'refund.failed':
      return applyRefund(db, event.data.object)
  }
}
