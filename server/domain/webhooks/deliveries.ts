import { and, eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { deliveries, webhooks } from '#db/schema'
import type { Config } from '#platform/config'
import { conflict } from '#platform/errors'
import { contains, equalsIfGiven, listPage } from '#platform/lists'
import { getRow } from '#platform/rows'
import { now } from '#platform/time'
import type { DeliveriesQuery } from '#shared/schemas/webhooks'
import { findOrderLink } from '../activity/links'
import { MAX_AGE } from '../outbox/attempts'
import { queueDeliveries } from '../outbox/events'
import { messageIdOf, type Delivery } from './message'
import { isHeld, updateWebhook } from './send'

function describeDelivery(db: Db, delivery: Delivery) {
  const { id, webhookId, type, recordId, state, attempts, error, createdAt } = delivery

  return {
    id,
    webhookId,
    host: new URL(getRow(db, webhooks, webhookId).url).host,
    /** What the receiver gets as `webhook-id`. */
    messageId: messageIdOf(delivery),
    type,
    recordId,
    order: type.startsWith('order.') ? findOrderLink(db, recordId) : null,
    state,
    attempts,
    error,
    createdAt,
  }
}

export function listDeliveries(db: Db, query: DeliveriesQuery) {
  return listPage(db, deliveries, query, {
    where: and(
      equalsIfGiven(deliveries.webhookId, query.webhook),
      equalsIfGiven(deliveries.state, query.state),
      contains([deliveries.type], query.q),
    ),
    toItem: delivery => describeDelivery(db, delivery),
  })
}

/** Someone may have mended the receiver, so its next delivery is tried at once. */
function resumeWebhook(db: Db, config: Config, id: number) {
  const webhook = getRow(db, webhooks, id)
  if (isHeld(webhook, config)) throw conflict('webhook_held')
  if (!webhook.active) throw conflict('webhook_off')
  updateWebhook(db, id, { pausedUntil: null })
}

export function sendTestEvent(db: Db, config: Config, webhookId: number): { id: number } {
  return write(db, () => {
    resumeWebhook(db, config, webhookId)
    queueDeliveries(db, webhookId, 'webhook.test', [webhookId])
    return { id: webhookId }
  })
}

/** Under the same id, and with its record as that is then. */
export function sendAgain(db: Db, config: Config, id: number): { id: number } {
  return write(db, () => {
    const delivery = getRow(db, deliveries, id)
    resumeWebhook(db, config, delivery.webhookId)

    // Claiming a delivery clears its error, so one without an error may be on its way.
    const isUnderWay = delivery.state === 'waiting' && delivery.error === ''
    if (isUnderWay) return { id }

    db.update(deliveries)
      .set({ state: 'waiting', dueAt: now(), giveUpAt: now(MAX_AGE) })
      .where(eq(deliveries.id, id))
      .run()
    return { id }
  })
}
