import type { H3Event } from 'h3'
import type { User } from '#domain/accounts/users'
import { ShopError } from '#platform/errors'
import { can, type Permission } from '#shared/permissions'

interface Context<Visitor> {
  event: H3Event
  db: ReturnType<typeof useShop>['db']
  user: Visitor
}

/** Browsers name the page that sent a write. Programs send no Origin, and have no visitor's cookies to misuse. */
function refuseOtherOrigins(event: H3Event) {
  const origin = getHeader(event, 'origin')
  if (!origin || isMethod(event, ['GET', 'HEAD'])) return
  const { url, origins } = useShop().config
  const sameHost = url.startsWith('http:') && origin === `http://${getHeader(event, 'host')}`
  if (!sameHost && !origins.includes(origin))
    throw new ShopError('forbidden', 'foreign_origin', { origin })
}

/** A route for anyone. Every route is this or a `guardedRoute`, so none can leave its access unsaid. */
export function publicRoute<Reply>(
  handle: (context: Context<User | null>) => Reply | Promise<Reply>,
) {
  return defineEventHandler(async (event): Promise<Reply> => {
    try {
      refuseOtherOrigins(event)
      return await handle({ event, db: useShop().db, user: event.context.user ?? null })
    } catch (error) {
      throw toHttpError(event, error)
    }
  })
}

export function guardedRoute<Reply>(
  permission: Permission,
  handle: (context: Context<User>) => Reply | Promise<Reply>,
) {
  return publicRoute(({ event, db, user }) => {
    if (!user) throw new ShopError('unauthenticated', 'unauthenticated')
    if (!can(user, permission)) throw new ShopError('forbidden', 'forbidden')
    return handle({ event, db, user })
  })
}
