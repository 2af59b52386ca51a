import type Stripe from 'stripe'
import type { Config } from '#platform/config'
import { ShopError } from '#platform/errors'
import { SECOND } from '#platform/time'

const clients = new WeakMap<Config, Stripe>()

/** The SDK, loaded when it is first needed. */
export async function stripeFor(config: Config) {
  if (!config.stripe) throw new ShopError('unavailable', 'cards_off')
  const { default: Client } = await import('stripe')
  const api = new URL(config.stripe.api ?? 'https://api.stripe.com')
  const protocol = api.protocol === 'http:' ? 'http' : 'https'
  const client =
    clients.get(config) ??
    new Client(config.stripe.key, {
      ...{ protocol, host: api.hostname, port: api.port || (protocol === 'http' ? 80 : 443) },
      ...{ timeout: 10 * SECOND, maxNetworkRetries: 1, telemetry: false },
    })
  clients.set(config, client)
  return client
}

/** Stripe gives a related object as its id, or whole. */
export const idOf = (related: string | { id: string } | null | undefined) =>
  typeof related === 'string' ? related : related?.id

export const stripeCode = (error: unknown) =>
  error instanceof Error && 'code' in error ? error.code : undefined
