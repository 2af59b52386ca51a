import type Stripe from 'stripe'
import type { Config } from '#platform/config'
import { ShopError } from '#platform/errors'
import { SECOND } from '#platform/time'

const STRIPE_API = 'https://api.stripe.com'
const DEFAULT_PORTS = { http: 80, https: 443 }

const clients = new WeakMap<Config, Stripe>()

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

/** The SDK, loaded when it is first needed. */
export async function stripeClient(config: Config): Promise<Stripe> {
  if (!config.stripe) throw new ShopError('unavailable', 'cards_off')
  const { default: StripeSdk } = await import('stripe')

  const cached = clients.get(config)
  if (cached) return cached

  const client = new StripeSdk(config.stripe.key, clientOptions(config.stripe.api))
  clients.set(config, client)
  return client
}

/** Stripe gives a related object as its id, or whole. */
export function idOf(related: string | { id: string } | null | undefined): string | undefined {
  return typeof related === 'string' ? related : related?.id
}

export function hasErrorCode(error: unknown, code: string): boolean {
  return error instanceof Error && 'code' in error && error.code === code
}
