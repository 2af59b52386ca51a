import type { EventHandler, EventHandlerRequest, H3Event } from 'h3'
import type { User } from '#domain/accounts/users'
import { isHttps, type Config } from '#platform/config'
import { ShopError } from '#platform/errors'
import { retryWhileLocked } from '#platform/locks'
import { createPacer } from '#platform/time'
import { can, type Permission } from '#shared/permissions'

interface RouteContext<Visitor> extends ReturnType<typeof useShop> {
  event: H3Event
  user: Visitor
}

type Handler<Visitor, Reply> = (context: RouteContext<Visitor>) => Reply | Promise<Reply>
type Route<Reply> = EventHandler<EventHandlerRequest, Promise<Reply>>

export function isRead(event: H3Event): boolean {
  return isMethod(event, ['GET', 'HEAD'])
}

function isOwnOrigin(event: H3Event, config: Config, origin: string) {
  if (config.origins.includes(origin)) return true

  // A shop without HTTPS may be reached under any name, such as its address on the local network.
  return !isHttps(config) && origin === `http://${getHeader(event, 'host')}`
}

/**
 * Browsers name the page that sent a write. Programs send no Origin, and have no visitor's cookies
 * to misuse.
 */
function refuseCrossOriginWrite(event: H3Event, config: Config) {
  const origin = getHeader(event, 'origin')
  if (!origin || isRead(event) || isOwnOrigin(event, config, origin)) return

  throw new ShopError('forbidden', 'foreign_origin', { origin })
}

/** A route for anyone. Every route is this or a `guardedRoute`, so each declares its access. */
export function publicRoute<Reply>(handle: Handler<User | null, Reply>): Route<Reply> {
  return defineEventHandler(async (event): Promise<Reply> => {
    try {
      const { db, config } = useShop()
      refuseCrossOriginWrite(event, config)

      const user = event.context.user ?? null
      const pause = createPacer()
      // A write that finds the database locked has changed nothing, so the route can start again.
      const reply = await retryWhileLocked(() => handle({ event, db, config, user }))

      // A page that asked for this goes on to render, so after a slow read others get in between.
      // A write is mostly slow because it has waited its turn, and must not wait a second time.
      if (isRead(event)) await pause()
      return reply
    } catch (error) {
      throw toHttpError(event, error)
    }
  })
}

/** A route for signed-in users whose role has the permission. */
export function guardedRoute<Reply>(
  permission: Permission,
  handle: Handler<User, Reply>,
): Route<Reply> {
  return publicRoute(({ event, db, config, user }) => {
    if (!user) throw new ShopError('unauthenticated', 'unauthenticated')
    if (!can(user, permission)) throw new ShopError('forbidden', 'forbidden')

    return handle({ event, db, config, user })
  })
}
