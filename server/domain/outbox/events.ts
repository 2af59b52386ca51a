import { eq, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { deliveries, webhooks } from '#db/schema'
import { now } from '#platform/time'
import type { DeliveryType, EventType } from '#shared/webhooks'
import { MAX_AGE } from './attempts'

/** Orders go first, so that they never wait behind the events of a large import. */
const URGENT = 0
const PRIORITIES: Partial<Record<DeliveryType, number>> = {
  'stock.changed': 1,
  'customer.created': 2,
  'subscriber.confirmed': 2,
  'subscriber.left': 2,
  'product.deleted': 3,
  'product.updated': 3,
}

const selectActiveWebhooks = prepared(db =>
  db
    .select({ id: webhooks.id, events: webhooks.events })
    .from(webhooks)
    .where(eq(webhooks.active, true)),
)

export function activeWebhookIds(db: Db): number[] {
  return selectActiveWebhooks(db)
    .all()
    .map(webhook => webhook.id)
}

/** One statement, since a single save can change the stock of thousands of variants. */
export function queueDeliveries(
  db: Db,
  webhookId: number,
  type: DeliveryType,
  recordIds: number[],
): void {
  const priority = PRIORITIES[type] ?? URGENT
  db.run(sql`
    insert or ignore into ${deliveries} (webhook_id, type, record_id, priority, due_at, give_up_at)
    select ${webhookId}, ${type}, value, ${priority}, ${now()}, ${now(MAX_AGE)}
    from json_each(${JSON.stringify(recordIds)})`)
}

/**
 * Tells the webhooks that want to know. Call it in the transaction of the event's cause. Sending
 * happens later, so a receiver can neither fail nor slow that.
 */
export function queueEvent(db: Db, type: EventType, ...recordIds: number[]): void {
  if (recordIds.length === 0) return

  for (const { id, events } of selectActiveWebhooks(db).all()) {
    if (events.includes(type)) queueDeliveries(db, id, type, recordIds)
  }
}
