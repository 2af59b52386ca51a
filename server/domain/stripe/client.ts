import type Stripe from 'stripe'
import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { conflict, messageOf, ShopError } from '#platform/errors'
import { SECOND } from '#platform/time'
import { heldConnections, readStripeAccount, type StripeAccount } from '../settings/connections'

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

/** The keys that the shop has now, or else why it has none. */
export function getStripeAccount(db: Db, config: Config): StripeAccount {
  const account = readStripeAccount(db, config)
  if (account) return account

  if (heldConnections(db, config).includes('stripe')) throw conflict('connection_held')
  throw new ShopError('unavailable', 'cards_off')
}

export async function stripeClient(db: Db, config: Config): Promise<Stripe> {
  return createStripeClient(getStripeAccount(db, config))
}

/** Stripe gives a related object as its id, or whole. */
export function idOf(related: string | { id: string } | null | undefined): string | undefined {
  return typeof related === 'string' ? related : related?.id
}

export function hasErrorCode(error: unknown, code: string): boolean {
  return error instanceof Error && 'code' in error && error.code === code
}

/** The HTTP status of an error that Stripe has answered with. */
export function statusOf(error: unknown): number | undefined {
  const hasStatus = error instanceof Error && 'statusCode' in error
  return hasStatus && typeof error.statusCode === 'number' ? error.statusCode : undefined
}

/** Stripe has said no, and so has done nothing. A 409 or a 429 only means "not now". */
export function isRejection(error: unknown): boolean {
  return [400, 401, 402, 403, 404].includes(statusOf(error) ?? 0)
}

/** Stripe's own words, without the part of the key that they may quote. */
export function reasonOf(error: unknown): string {
  return messageOf(error).replace(/\b[sr]k_\S+/g, '…') || 'unknown'
}
