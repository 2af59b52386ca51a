import { randomBytes } from 'node:crypto'
import { and, eq, isNotNull } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { deliveries, webhooks } from '#db/schema'
import type { Config } from '#platform/config'
import { encrypt } from '#platform/encryption'
import { conflict } from '#platform/errors'
import { listPage } from '#platform/lists'
import { deleteInBatches, writeWhenFree } from '#platform/locks'
import { assertNotStale, countRows, getRow } from '#platform/rows'
import { ensureSecret } from '#platform/secret'
import { DAY, now } from '#platform/time'
import { LIMITS } from '#shared/limits'
import type { ListQuery } from '#shared/schemas/common'
import type { WebhookInput } from '#shared/schemas/webhooks'
import { logActivity, type Actor, type Subject } from '../activity/log'
import { completeReminder } from '../todos/reminders'
import type { Webhook } from './message'
import { assertMayCall } from './request'
import { isHeld, updateWebhook } from './send'

interface WebhookSecret {
  id: number
  /** Shown only this once. The receiver checks each signature with it. */
  secret: string
}

const SECRET_BYTES = 32
const OLD_SECRET_LIFETIME = DAY

/** Only the host, since a path may hold a secret. */
function subjectOf({ id, url }: Webhook): Subject {
  return { kind: 'webhook', id, label: new URL(url).host }
}

function newSecret(db: Db, config: Config) {
  const secret = `whsec_${randomBytes(SECRET_BYTES).toString('base64')}`
  return { secret, encryptedSecret: encrypt(secret, ensureSecret(db, config)) }
}

function describeWebhook(db: Db, config: Config, webhook: Webhook) {
  const { id, version, url, events, active, error } = webhook
  const isWaiting = and(eq(deliveries.webhookId, id), isNotNull(deliveries.dueAt))

  return {
    id,
    version,
    url,
    events,
    active,
    /** It was entered at another origin, and is not called until this is confirmed as the real shop. */
    isHeld: isHeld(webhook, config),
    /** Why its last attempt failed, or empty. */
    error,
    waiting: countRows(db, deliveries, isWaiting),
  }
}

export function listWebhooks(db: Db, config: Config, query: ListQuery) {
  return listPage(db, webhooks, query, {
    defaultSort: 'id',
    toItem: webhook => describeWebhook(db, config, webhook),
  })
}

export function createWebhook(
  db: Db,
  config: Config,
  actor: Actor,
  input: WebhookInput,
): WebhookSecret {
  assertMayCall(config, new URL(input.url))
  const { secret, encryptedSecret } = newSecret(db, config)
  const events = [...new Set(input.events)]
  const values = {
    url: input.url,
    events,
    active: input.active,
    encryptedSecret,
    origin: config.url,
  }

  return write(db, () => {
    const max = LIMITS.webhooks
    if (countRows(db, webhooks) >= max) throw conflict('webhooks_full', { max })

    const webhook = db.insert(webhooks).values(values).returning().get()
    logActivity(db, actor, 'created', subjectOf(webhook), events)
    return { id: webhook.id, secret }
  })
}

export function changeWebhook(
  db: Db,
  config: Config,
  actor: Actor,
  id: number,
  input: WebhookInput,
): { id: number } {
  return write(db, () => {
    const stored = getRow(db, webhooks, id)
    assertNotStale(stored, input.version)

    const { url, active = stored.active } = input
    const hasNewUrl = url !== stored.url
    if (hasNewUrl) assertMayCall(config, new URL(url))

    // On a copy, only a URL that was entered there is called.
    const origin = hasNewUrl ? config.url : stored.origin
    const events = [...new Set(input.events)]
    updateWebhook(db, id, {
      url,
      events,
      active,
      origin,
      pausedUntil: null,
      version: stored.version + 1,
    })

    if (!active) completeReminder(db, 'webhook', id)
    logActivity(db, actor, 'updated', subjectOf({ ...stored, url }))
    return { id }
  })
}

/** For a day, deliveries are signed with the old secret too, so that none is refused meanwhile. */
export function changeSecret(db: Db, config: Config, actor: Actor, id: number): WebhookSecret {
  const { secret, encryptedSecret } = newSecret(db, config)

  return write(db, () => {
    const stored = getRow(db, webhooks, id)
    updateWebhook(db, id, {
      encryptedSecret,
      oldEncryptedSecret: stored.encryptedSecret,
      oldSecretUntil: now(OLD_SECRET_LIFETIME),
    })
    logActivity(db, actor, 'updated', subjectOf(stored), ['secret'])
    return { id, secret }
  })
}

/** It may have very many deliveries, so those go first, in batches. */
export async function deleteWebhook(db: Db, actor: Actor, id: number): Promise<{ id: number }> {
  await writeWhenFree(db, () => updateWebhook(db, id, { active: false }))
  await deleteInBatches(db, deliveries, eq(deliveries.webhookId, id))

  return writeWhenFree(db, () => {
    logActivity(db, actor, 'deleted', subjectOf(getRow(db, webhooks, id)))
    db.delete(webhooks).where(eq(webhooks.id, id)).run()
    completeReminder(db, 'webhook', id)
    return { id }
  })
}
