import type { H3Event } from 'h3'
import type { Caller } from '#domain/people/users/queries'
import { isHttps } from '#platform/config'
import { ShopError } from '#platform/errors'
import { can, isOpenToKeys, type Permission } from '#shared/permissions'

/**
 * Who may use a route: those with a permission, or anyone. A `shopper` is anyone too, and is told
 * from others by their cart.
 */
export type Access = Permission | 'shopper' | 'public'

export function isRead(event: H3Event): boolean {
  return isMethod(event, ['GET', 'HEAD'])
}

function isOwnOrigin(event: H3Event, origin: string) {
  const { config } = useShop()
  if (config.origins.includes(origin)) return true

  // A shop without HTTPS may be reached under any name, such as its IP on the local network.
  return !isHttps(config) && origin === `http://${getHeader(event, 'host')}`
}

/**
 * Browsers name the page that sent a write. Programs send no Origin, and have no visitor's cookies
 * to misuse.
 */
function refuseCrossOriginWrite(event: H3Event) {
  const origin = getHeader(event, 'origin')
  if (!origin || isRead(event) || isOwnOrigin(event, origin)) return

  throw new ShopError('forbidden', 'foreign_origin', { origin })
}

/** A program that has put its key in the wrong place is told where it goes. */
function notSignedIn(event: H3Event) {
  const authorization = getHeader(event, 'authorization') ?? ''
  const isForProxy = /^basic /i.test(authorization)
  const hasTriedKey = getHeader(event, 'x-api-key') || (authorization && !isForProxy)

  const text = hasTriedKey ? 'api_key_malformed' : undefined
  return new ShopError('unauthenticated', 'unauthenticated', {}, { text })
}

function assertPermitted(event: H3Event, caller: Caller, permission: Permission) {
  const isKey = caller.keyPermissions !== undefined
  if (isKey && !isOpenToKeys(permission, isRead(event))) {
    throw new ShopError('forbidden', 'forbidden', {}, { text: 'not_for_keys' })
  }

  if (can(caller, permission)) return
  if (caller.needsTwoFactor) throw new ShopError('forbidden', 'two_factor_required')

  const text = isKey ? 'key_lacks_permission' : undefined
  throw new ShopError('forbidden', 'forbidden', { permission }, { text })
}

/**
 * Refuses whoever may not use the route, and gives who is asking. An API key counts only where a
 * permission is needed, so it never gets its maker's cart or preferences.
 */
export function assertAccess<Who extends Access>(
  event: H3Event,
  access: Who,
): Promise<Who extends Permission ? Caller : Caller | null>
export async function assertAccess(event: H3Event, access: Access): Promise<Caller | null> {
  refuseCrossOriginWrite(event)

  const signedIn = event.context.user ?? null
  if (access === 'public' || access === 'shopper') return signedIn

  const key = sentApiKey(event)
  const caller = key ? await acceptApiKey(event, key) : signedIn
  if (!caller) throw notSignedIn(event)

  assertPermitted(event, caller, access)
  return caller
}
