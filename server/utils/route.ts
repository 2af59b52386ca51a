import type { EventHandler, EventHandlerRequest, H3Event } from 'h3'
import type * as z from 'zod'
import type { RateLimitedAction } from '#domain/people/sign-in/rate-limit'
import type { Caller } from '#domain/people/users/queries'
import type { RequestKey } from '#platform/idempotency'
import { retryWhileLocked } from '#platform/locks'
import { createPacer } from '#platform/time'
import type { Permission } from '#shared/permissions'

/** What a handler gets besides its input. There is a user wherever a permission is needed. */
interface RouteContext<Who extends Access> extends ReturnType<typeof useShop> {
  event: H3Event
  user: Who extends Permission ? Caller : Caller | null
  /** For `writeOnce`, in a route with `repeat: 'step'`. */
  key: RequestKey | undefined
}

/** Everything about a route but its handler. The OpenAPI document is made from it. */
export interface RouteDeclaration<
  Who extends Access = Access,
  Params = unknown,
  Query = unknown,
  Body = unknown,
> {
  access: Who
  /** What it does, in a few words. This and the next three are for the API reference. */
  summary: string
  /** What else a program should know, as Markdown. */
  description?: string
  /** The media type of a body that the handler reads itself. */
  accepts?: string
  /** The media type of an answer that the handler sends itself. */
  sends?: string
  /** A `Range` header gets that part of the answer. */
  hasRanges?: boolean
  rateLimit?: RateLimitedAction
  params?: z.ZodType<Params>
  query?: z.ZodType<Query>
  body?: z.ZodType<Body>
  /** How a write that is sent again happens only once. By default, `transaction`. */
  repeat?: Repeat
  /** A write that moves money is refused without a key. With `headerOrBody`, `body.key` will do. */
  requiresKey?: 'header' | 'headerOrBody'
}

/**
 * A route is a declaration and a handler. What the handler returns is the answer, and its type
 * reaches `useFetch` and `$fetch` by inference.
 */
export function defineRoute<Who extends Access, Params, Query, Body, Reply>(
  route: RouteDeclaration<Who, Params, Query, Body> & {
    handler: (
      context: RouteContext<Who> & RouteInput<Params, Query, Body>,
    ) => Reply | Promise<Reply>
  },
): EventHandler<EventHandlerRequest, Promise<Reply>> {
  const { handler, ...declaration } = route

  async function answer(event: H3Event): Promise<Reply> {
    const user = await assertAccess(event, route.access)
    const { rateLimit } = route
    if (rateLimit) await retryWhileLocked(() => limitRate(event, rateLimit))

    const input = await parseRequest(event, route)
    const context = { ...useShop(), ...input, event, user }
    if (!isRead(event)) {
      return answerOnce(event, declaration, input.body, key => handler({ ...context, key }))
    }

    const pause = createPacer()
    const reply = await retryWhileLocked(() => handler({ ...context, key: undefined }))
    // A page that asked for this goes on to render, so after a slow read others get in between.
    await pause()
    return reply
  }

  return defineEventHandler(async event => {
    try {
      return await answer(event)
    } catch (error) {
      throw toHttpError(event, error)
    }
  })
}
