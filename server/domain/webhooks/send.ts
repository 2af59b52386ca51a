import { and, eq, lte, placeholder } from 'drizzle-orm'
import { claim, prepared, type Db } from '#db/client'
import { deliveries, webhooks } from '#db/schema'
import type { Config } from '#platform/config'
import { conflict, messageOf, ShopError } from '#platform/errors'
import { updatePlaceholdersFor } from '#platform/rows'
import { MINUTE, now, SECOND } from '#platform/time'
import { attempt, nextTryAfter } from '../outbox/attempts'
import { addReminder, completeReminder } from '../todos/reminders'
import { composeBody, signedHeaders, type Delivery, type Webhook } from './message'
import { post } from './request'

const LEASE = 10 * SECOND
const MAX_PAUSE = 5 * MINUTE
const FAILURES_BEFORE_TODO = 4
const GONE = 410

/** The receiver has answered, with another status than 2xx. */
class Refused extends Error {
  constructor(readonly status: number) {
    super(`HTTP ${status}`)
  }
}

const selectWebhook = prepared(db =>
  db
    .select()
    .from(webhooks)
    .where(eq(webhooks.id, placeholder('id'))),
)

const selectNextDue = prepared(db => {
  const isOfWebhook = eq(deliveries.webhookId, placeholder('webhookId'))
  return db
    .select()
    .from(deliveries)
    .where(and(isOfWebhook, lte(deliveries.dueAt, placeholder('now'))))
    .orderBy(deliveries.priority, deliveries.dueAt)
    .limit(1)
})

const setProgress = prepared(db => {
  const { state, attempts, error, dueAt } = deliveries
  return db
    .update(deliveries)
    .set(updatePlaceholdersFor({ state, attempts, error, dueAt }))
    .where(eq(deliveries.id, placeholder('id')))
})

function updateDelivery(db: Db, delivery: Delivery, values: Partial<Delivery>) {
  const updated = { ...delivery, ...values }
  setProgress(db).run(updated)
  return updated
}

export function updateWebhook(db: Db, id: number, values: Partial<Webhook>): void {
  db.update(webhooks).set(values).where(eq(webhooks.id, id)).run()
}

/** One that was entered at another origin is held, since this shop may be a copy. */
export function isHeld(webhook: Webhook, config: Config): boolean {
  return webhook.origin !== config.url
}

function findDue(db: Db, config: Config, webhookId: number) {
  const webhook = selectWebhook(db).get({ id: webhookId })
  if (!webhook?.active || isHeld(webhook, config)) return undefined
  if (webhook.pausedUntil && webhook.pausedUntil > now()) return undefined

  const delivery = selectNextDue(db).get({ webhookId, now: now() })
  return delivery && { webhook, delivery }
}

function takeOn(db: Db, delivery: Delivery) {
  const attempts = delivery.attempts + 1
  if (delivery.giveUpAt < now()) {
    const error = delivery.error || messageOf(conflict('mail_too_old'))
    return updateDelivery(db, delivery, { state: 'failed', attempts, error, dueAt: null })
  }
  return updateDelivery(db, delivery, { attempts, error: '', dueAt: now(LEASE) })
}

function recordSuccess(db: Db, delivery: Delivery) {
  updateDelivery(db, delivery, { state: 'sent', dueAt: null })

  const webhook = selectWebhook(db).get({ id: delivery.webhookId })
  if (!webhook?.failures) return
  updateWebhook(db, webhook.id, { failures: 0, error: '', pausedUntil: null })
  completeReminder(db, 'webhook', webhook.id)
}

function recordFailure(db: Db, delivery: Delivery, thrown: unknown) {
  const hasNoRecord = thrown instanceof ShopError && thrown.kind === 'missing'
  if (hasNoRecord) {
    // It has been deleted since the event, so there is nothing to tell.
    db.delete(deliveries).where(eq(deliveries.id, delivery.id)).run()
    return
  }

  const error = messageOf(thrown)
  updateDelivery(db, delivery, { error, dueAt: nextTryAfter(delivery.attempts) })

  const webhook = selectWebhook(db).get({ id: delivery.webhookId })
  if (!webhook) return

  // While a receiver is down, all its deliveries wait together. When it refuses one that it has
  // refused before, the fault may be in that one, and the others go on.
  const failures = webhook.failures + 1
  const mayBeThisOne = thrown instanceof Refused && delivery.attempts > 1
  const pausedUntil = mayBeThisOne ? null : nextTryAfter(failures, MAX_PAUSE)
  updateWebhook(db, webhook.id, { failures, error, pausedUntil })

  // By the specification, this is how a receiver asks for no more.
  const isGone = thrown instanceof Refused && thrown.status === GONE
  if (isGone) updateWebhook(db, webhook.id, { active: false, version: webhook.version + 1 })

  // Only the host, since a path may hold a secret, and all staff read todos.
  const text = new URL(webhook.url).host
  if (isGone || failures >= FAILURES_BEFORE_TODO) addReminder(db, 'webhook', webhook.id, { text })
}

async function send(db: Db, config: Config, webhook: Webhook, delivery: Delivery) {
  const body = composeBody(db, delivery)
  const headers = signedHeaders(db, config, { webhook, delivery }, body)
  const status = await post(config, new URL(webhook.url), headers, body)
  if (status < 200 || status > 299) throw new Refused(status)
}

/** Claims and sends one of a webhook's deliveries that is due, and tells whether there was one. */
export async function sendNextDelivery(
  db: Db,
  config: Config,
  webhookId: number,
): Promise<boolean> {
  const claimed = claim(
    db,
    () => findDue(db, config, webhookId),
    due => ({ ...due, delivery: takeOn(db, due.delivery) }),
  )
  if (!claimed) return false

  const { webhook, delivery } = claimed
  if (delivery.state === 'failed') return true

  await attempt(db, {
    lease: LEASE,
    setDueAt: dueAt => updateDelivery(db, delivery, { dueAt }),
    send: () => send(db, config, webhook, delivery),
    onSuccess: () => recordSuccess(db, delivery),
    onFailure: error => recordFailure(db, delivery, error),
  })
  return true
}
