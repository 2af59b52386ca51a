import { Webhook as Signer } from 'standardwebhooks'
import type { Db } from '#db/client'
import type { deliveries, webhooks } from '#db/schema'
import type { Config } from '#platform/config'
import { decrypt } from '#platform/encryption'
import { conflict } from '#platform/errors'
import { ensureSecret } from '#platform/secret'
import { now, SECOND } from '#platform/time'
import { shortHashOf } from '#platform/tokens'
import { showProductForEditing } from '../catalog/editing/admin-products'
import { showStockLevel } from '../catalog/stock-adjustments'
import { showOrderForStaff } from '../orders/show'
import { showCustomer } from '../people/customers/manage'
import { showSubscriber } from '../newsletter/list'

// What is sent, as https://www.standardwebhooks.com specifies it.

export type Webhook = typeof webhooks.$inferSelect
export type Delivery = typeof deliveries.$inferSelect

function showId(_db: Db, id: number) {
  return { id }
}

/**
 * How each type's `data` is read.
 * @public openapi/webhooks.ts finds it by its name.
 */
export const RECORD_READERS = {
  'order.placed': showOrderForStaff,
  'order.paid': showOrderForStaff,
  'order.shipped': showOrderForStaff,
  'order.cancelled': showOrderForStaff,
  'order.refunded': showOrderForStaff,
  'product.updated': showProductForEditing,
  'product.deleted': showId,
  'stock.changed': showStockLevel,
  'customer.created': showCustomer,
  'subscriber.confirmed': showSubscriber,
  'subscriber.left': showSubscriber,
  'webhook.test': showId,
}

/** The same on every attempt. A restored shop gives out row ids again, but at other times. */
export function messageIdOf({ id, createdAt }: Delivery): string {
  return `msg_${shortHashOf(`${id} ${createdAt}`)}`
}

/** With the record as it is now. */
export function composeBody(db: Db, { type, recordId, createdAt }: Delivery): string {
  const data = RECORD_READERS[type](db, recordId)
  return JSON.stringify({ type, timestamp: createdAt, data })
}

function secretsOf(db: Db, config: Config, webhook: Webhook) {
  const { encryptedSecret, oldEncryptedSecret, oldSecretUntil } = webhook
  const encrypted = [encryptedSecret]
  if (oldEncryptedSecret && oldSecretUntil! > now()) encrypted.push(oldEncryptedSecret)

  const secrets = encrypted.flatMap(text => decrypt(text, ensureSecret(db, config)) ?? [])
  if (secrets.length === 0) throw conflict('webhook_secret_lost')
  return secrets
}

export function signedHeaders(
  db: Db,
  config: Config,
  { webhook, delivery }: { webhook: Webhook; delivery: Delivery },
  body: string,
): Record<string, string> {
  const id = messageIdOf(delivery)
  const sentAt = new Date()
  const signers = secretsOf(db, config, webhook).map(secret => new Signer(secret))
  const signatures = signers.map(signer => signer.sign(id, sentAt, body))

  return {
    'content-type': 'application/json',
    'user-agent': 'Pinecart',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(sentAt.getTime() / SECOND)),
    'webhook-signature': signatures.join(' '),
  }
}
