import type { H3Event } from 'h3'
import * as z from 'zod'
import {
  findResult,
  runOnce,
  saveResult,
  toRequestKey,
  type RequestKey,
} from '#platform/idempotency'
import { retryWhileLocked, writeWithOthers } from '#platform/locks'
import { requiredLine } from '#shared/schemas/common'

/**
 * How a write that is sent again under its key happens only once:
 *
 * - `transaction`: the handler is synchronous, and is committed together with the key.
 * - `step`: the handler also waits for something. It hands `key` to `writeOnce` for the step that
 *   must not happen twice, and its other steps can be repeated.
 * - `claim`: there is no such step. One process runs the handler, and a repeat gets its answer.
 * - `harmless`: a second time changes nothing, so the key is ignored.
 */
export type Repeat = 'transaction' | 'step' | 'claim' | 'harmless'

type Handle<Reply> = (key?: RequestKey) => Reply | Promise<Reply>
type GetKey = () => RequestKey | undefined

const keyHeader = z.object({ 'Idempotency-Key': requiredLine(255) })
const bodyWithKey = z.object({ key: z.string() })

/** The key as it was sent. One in the body counts for its path alone, such as one order's. */
function readKey(event: H3Event, { requiresKey }: RouteDeclaration, body: unknown) {
  const fromBody = requiresKey === 'headerOrBody' ? bodyWithKey.safeParse(body).data : undefined
  if (fromBody) return `${event.path} ${fromBody.key}`

  const header = getHeader(event, 'idempotency-key')
  if (header === undefined && !requiresKey) return undefined

  return parseInput(event, keyHeader, { 'Idempotency-Key': header })['Idempotency-Key']
}

/** Nobody gets another's answer. On a public route, only the content tells who is asking. */
function senderOf(event: H3Event, access: Access) {
  if (access === 'public') return 'anyone'
  if (event.context.apiKeyId) return `key ${event.context.apiKeyId}`

  const { userId, token } = cartOwner(event)
  if (userId) return `user ${userId}`
  return token && `cart ${token}`
}

function inTransaction<Reply>(getKey: GetKey, handle: Handle<Reply>) {
  const { db } = useShop()

  return writeWithOthers(db, () => {
    const earlier = findResult<Reply>(db, getKey())
    if (earlier) return earlier.result

    const reply = handle()
    if (reply instanceof Promise) throw new Error('An asynchronous handler must declare `repeat`')

    // Not the key from above: a guest becomes known by the cart that their first write makes.
    saveResult(db, getKey(), reply)
    return reply
  })
}

/** A repeat gets the cookies too, since the answer that was lost may have signed someone in. */
async function underClaim<Reply>(event: H3Event, getKey: GetKey, handle: Handle<Reply>) {
  const { reply, cookies } = await runOnce(useShop().db, getKey(), async () => ({
    reply: await retryWhileLocked(() => handle()),
    cookies: getResponseHeader(event, 'set-cookie'),
  }))

  if (cookies) event.node.res.setHeader('set-cookie', cookies)
  return reply
}

/** Runs a write's handler in the way that its route declares. */
export function answerOnce<Reply>(
  event: H3Event,
  route: RouteDeclaration,
  body: unknown,
  handle: Handle<Reply>,
): Promise<Reply> {
  const { repeat = 'transaction' } = route
  // A write that finds the database locked has changed nothing, so its handler can start again.
  if (repeat === 'harmless') return retryWhileLocked(() => handle())

  const sentKey = readKey(event, route, body)
  setHeader(event, 'x-write', '1')

  function getKey() {
    const sender = senderOf(event, route.access)
    if (!sentKey || !sender) return undefined

    // A file is streamed, and so is known only by its name and size.
    const input = body ?? getHeader(event, 'content-length')
    return toRequestKey(sender, sentKey, JSON.stringify([event.method, event.path, input]))
  }

  if (repeat === 'step') return retryWhileLocked(() => handle(getKey()))
  if (repeat === 'claim') return underClaim(event, getKey, handle)
  return inTransaction(getKey, handle)
}
