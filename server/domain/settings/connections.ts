import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { connections } from '#db/schema'
import type { Config } from '#platform/config'
import { decrypt, encrypt } from '#platform/encryption'
import { ensureSecret } from '#platform/secret'
import type { MailServerInput, StripeKeysInput } from '#shared/schemas/connections'

// The mail server and Stripe's keys come from the environment or, where that is silent, from what
// an admin has entered. They are read at each use, so a change holds at once in every process.

interface Connections {
  mail: MailServerInput
  stripe: StripeKeysInput
}

export type ConnectionName = keyof Connections

/** The environment gives a URL, and the back office its parts. */
export type MailServer = MailServerInput | { url: string; from: string }

export interface StripeAccount extends StripeKeysInput {
  /** An origin to call in place of Stripe's own. */
  api?: string
}

const selectConnection = prepared(db =>
  db
    .select()
    .from(connections)
    .where(eq(connections.name, placeholder('name'))),
)

/** With a new secret, what was stored cannot be read and counts as not set. */
export function readStoredConnection<Name extends ConnectionName>(
  db: Db,
  config: Config,
  name: Name,
): Connections[Name] | undefined {
  const row = selectConnection(db).get({ name })
  const json = row && decrypt(row.encrypted, ensureSecret(db, config))
  return json ? JSON.parse(json) : undefined
}

export function deleteConnection(db: Db, name: ConnectionName): void {
  db.delete(connections).where(eq(connections.name, name)).run()
}

export function storeConnection<Name extends ConnectionName>(
  db: Db,
  config: Config,
  name: Name,
  values: Connections[Name],
): void {
  const encrypted = encrypt(JSON.stringify(values), ensureSecret(db, config))
  deleteConnection(db, name)
  db.insert(connections).values({ name, encrypted }).run()
}

export function readMailServer(db: Db, config: Config): MailServer | undefined {
  if (config.smtpUrl) return { url: config.smtpUrl, from: '' }
  return readStoredConnection(db, config, 'mail')
}

/** Either key may be empty. */
export function stripeAccountOf(config: Config, stored?: StripeKeysInput): StripeAccount {
  return {
    key: config.stripe.key ?? stored?.key ?? '',
    webhookSecret: config.stripe.webhookSecret ?? stored?.webhookSecret ?? '',
    api: config.stripe.api,
  }
}

export function isPublishableKey(key = ''): boolean {
  return key.startsWith('pk_')
}

/** Undefined unless there are both keys, with which the shop takes cards. */
export function readStripeAccount(db: Db, config: Config): StripeAccount | undefined {
  const account = stripeAccountOf(config, readStoredConnection(db, config, 'stripe'))
  const isUsable = account.key && account.webhookSecret && !isPublishableKey(account.key)
  return isUsable ? account : undefined
}

export function acceptsCards(db: Db, config: Config): boolean {
  return readStripeAccount(db, config) !== undefined
}

export function isTestKey(key: string): boolean {
  return /^[sr]k_test_/.test(key)
}

/** Cards are offered, and none is really charged. */
export function isInTestMode(db: Db, config: Config): boolean {
  return isTestKey(readStripeAccount(db, config)?.key ?? '')
}
