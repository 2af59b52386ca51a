import type { H3Event } from 'h3'
import type { User } from '#domain/people/users/queries'
import { isHttps } from '#platform/config'
import { ShopError } from '#platform/errors'
import { can, type Permission } from '#shared/permissions'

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

/** Refuses whoever may not use the route, and gives the user who is signed in. */
export function assertAccess<Who extends Access>(
  event: H3Event,
  access: Who,
): Who extends Permission ? User : User | null
export function assertAccess(event: H3Event, access: Access): User | null {
  refuseCrossOriginWrite(event)

  const user = event.context.user ?? null
  if (access === 'public' || access === 'shopper') return user
  if (!user) throw new ShopError('unauthenticated', 'unauthenticated')
  if (!can(user, access)) throw new ShopError('forbidden', 'forbidden')
  return user
}
