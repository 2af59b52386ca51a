import type Stripe from 'stripe'
import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { ShopError } from '#platform/errors'
import { SECOND } from '#platform/time'
import { readStripeAccount, type StripeAccount } from '../settings/connections'

const STRIPE_API = 'https://api.stripe.com'
const DEFAULT_PORTS = { http: 80, https: 443 }

function clientOptions(apiOrigin = STRIPE_API): Stripe.StripeConfig {
  const api = new URL(apiOrigin)
  const protocol = api.protocol === 'http:' ? 'http' : 'https'

  return {
    protocol,
    host: api.hostname,
    port: api.port || DEFAULT_PORTS[protocol],
    timeout: 10 * SECOND,
    maxNetworkRetries: 1,
    telemetry: false,
  }
}

/** The SDK is loaded when it is first needed. Its clients share their connections. */
export async function createStripeClient({ key, api }: StripeAccount): Promise<Stripe> {
  const { default: StripeSdk } = await import('stripe')
  return new StripeSdk(key, clientOptions(api))
}

/** A client with the keys that the shop has now. */
export async function stripeClient(db: Db, config: Config): Promise<Stripe> {
  const account = readStripeAccount(db, config)
  if (!account) throw new ShopError('unavailable', 'cards_off')
  return createStripeClient(account)
}

/** Stripe gives a related object as its id, or whole. */
export function idOf(related: string | { id: string } | null | undefined): string | undefined {
  return typeof related === 'string' ? related : related?.id
}

export function hasErrorCode(error: unknown, code: string): boolean {
  return error instanceof Error && 'code' in error && error.code === code
}
