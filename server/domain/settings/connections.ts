import { eq, isNull, ne, placeholder } from 'drizzle-orm'
import { prepared, write, type Db } from '#db/client'
import { connections, webhooks } from '#db/schema'
import type { Config } from '#platform/config'
import { decrypt, encrypt } from '#platform/encryption'
import { rowExists } from '#platform/rows'
import { ensureSecret } from '#platform/secret'
import type { MailServerInput, StoreDetails, StripeKeysInput } from '#shared/schemas/connections'

// The mail server and Stripe's keys come from the environment or, where that is silent, from what
// an admin has entered. They are read at each use, so a change holds at once in every process.

export interface BackupStore extends StoreDetails {
  /** The public half of the backup key. It can lock a backup, and cannot open one. */
  recipient: string
}

interface Connections {
  mail: MailServerInput
  stripe: StripeKeysInput
  store: BackupStore
}

type ConnectionName = keyof Connections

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

function isSetUpElsewhere({ origin }: typeof connections.$inferSelect, config: Config) {
  return origin !== null && origin !== config.url
}

/**
 * Those that were entered at another origin. This may be a copy for trying things, which must mail
 * nobody and move no money, so they are not used until an admin says that it is the real shop.
 */
export function heldConnections(db: Db, config: Config): (ConnectionName | 'webhooks')[] {
  const stored = db.select().from(connections).all()
  const names = stored.filter(row => isSetUpElsewhere(row, config)).map(row => row.name)

  const hasHeldWebhook = rowExists(db, webhooks, ne(webhooks.origin, config.url))
  return hasHeldWebhook ? [...names, 'webhooks'] : names
}

export function releaseConnections(db: Db, config: Config): void {
  db.update(connections).set({ origin: config.url }).run()
  db.update(webhooks).set({ origin: config.url }).run()
}

/** For connections from before they remembered their origin. */
export function fillUnknownOrigins(db: Db, origin: string): void {
  const isUnknown = isNull(connections.origin)
  if (!rowExists(db, connections, isUnknown)) return

  write(db, () => {
    db.update(connections).set({ origin }).where(isUnknown).run()
  })
}

/** One that is held counts as not set. So does one that a new secret has made unreadable. */
export function readStoredConnection<Name extends ConnectionName>(
  db: Db,
  config: Config,
  name: Name,
): Connections[Name] | undefined {
  const row = selectConnection(db).get({ name })
  if (!row || isSetUpElsewhere(row, config)) return undefined

  const json = decrypt(row.encrypted, ensureSecret(db, config))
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
  db.insert(connections).values({ name, encrypted, origin: config.url }).run()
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
