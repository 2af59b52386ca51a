import { write, type Db } from '#db/client'
import type { Config } from '#platform/config'
import { conflict, invalid, messageOf } from '#platform/errors'
import { writeWhenFree } from '#platform/locks'
import type { StripeKeysInput } from '#shared/schemas/connections'
import { logActivity, type Actor, type Subject } from '../activity/log'
import { offeredManualMethods } from '../checkout/options'
import {
  acceptsCards,
  deleteConnection,
  isPublishableKey,
  isTestKey,
  readStoredConnection,
  readStripeAccount,
  storeConnection,
  stripeAccountOf,
  type StripeAccount,
} from '../settings/connections'
import { createStripeClient } from '../stripe/client'
import { clearWarning } from './warnings'

// Stripe's keys as an admin enters them. They go in, and never come out again.

type StripeStatus = ReturnType<typeof showStripeStatus>

const SUBJECT: Subject = { kind: 'settings', label: 'Stripe' }

export function showStripeStatus(db: Db, config: Config) {
  const stored = readStoredConnection(db, config, 'stripe')
  const { key } = stripeAccountOf(config, stored)
  return {
    isOn: acceptsCards(db, config),
    isTestMode: isTestKey(key),
    hasPublishableKey: isPublishableKey(key),
    isStored: stored !== undefined,
    keyFromEnvironment: config.stripe.key !== undefined,
    webhookSecretFromEnvironment: config.stripe.webhookSecret !== undefined,
    webhookUrl: `${config.url}/api/webhooks/stripe`,
  }
}

/** A read that changes nothing. Only an event from Stripe can try the webhook's secret. */
async function assertKeyWorks(account: StripeAccount) {
  const stripe = await createStripeClient(account)
  try {
    await stripe.checkout.sessions.list({ limit: 1 })
  } catch (error) {
    // Stripe's own message quotes a part of the key.
    if (error instanceof stripe.errors.StripeAuthenticationError)
      throw invalid('key_refused', 'key')
    throw conflict('stripe_failed', { reason: messageOf(error) })
  }
}

export async function tryStripe(db: Db, config: Config): Promise<void> {
  const account = readStripeAccount(db, config)
  if (!account) throw conflict('cards_off')
  await assertKeyWorks(account)
}

/** Stores the keys only if Stripe accepts them, since cards are offered from then on. */
export async function saveStripeKeys(
  db: Db,
  config: Config,
  actor: Actor,
  input: StripeKeysInput,
): Promise<StripeStatus> {
  const stored = readStoredConnection(db, config, 'stripe')
  const keys = {
    key: input.key || (stored?.key ?? ''),
    webhookSecret: input.webhookSecret || (stored?.webhookSecret ?? ''),
  }
  const account = stripeAccountOf(config, keys)

  for (const field of ['key', 'webhookSecret'] as const) {
    if (input[field] && config.stripe[field]) throw conflict('set_by_environment', {}, { field })
    if (!account[field]) throw invalid('stripe_needs_both', field)
  }
  await assertKeyWorks(account)
  if (input.webhookSecret) await clearWarning(db, 'signature')

  return writeWhenFree(db, () => {
    storeConnection(db, config, 'stripe', keys)
    logActivity(db, actor, 'updated', SUBJECT)
    return showStripeStatus(db, config)
  })
}

export function removeStripeKeys(db: Db, config: Config, actor: Actor): StripeStatus {
  return write(db, () => {
    deleteConnection(db, 'stripe')
    const canBePaid = acceptsCards(db, config) || offeredManualMethods(db).length > 0
    if (!canBePaid) throw conflict('no_payment')

    logActivity(db, actor, 'deleted', SUBJECT)
    return showStripeStatus(db, config)
  })
}
