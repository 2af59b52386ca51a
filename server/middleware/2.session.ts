import type { H3Event } from 'h3'
import { findUser } from '#domain/accounts/users'

const STATIC_FILE_PATH = /^\/(?:uploads|demo|_nuxt)\//

/** Reading a session also renews it, and its cookie, once it is a day old. */
async function readSession(event: H3Event) {
  try {
    return await callAuth(event, (api, request) => api.getSession(request))
  } catch (error) {
    throw toHttpError(event, error)
  }
}

/**
 * Finds who is asking. The row is read afresh, so a new role or a deactivation holds from the next
 * request.
 */
export default defineEventHandler(async event => {
  if (!hasSessionCookie(event) || STATIC_FILE_PATH.test(event.path)) return

  const session = await readSession(event)
  if (!session) return

  const { db } = useShop()
  const user = findUser(db, session.user.id)
  if (user?.active) event.context.user = user
})
