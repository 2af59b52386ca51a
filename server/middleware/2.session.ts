import type { H3Event } from 'h3'
import { findUser, withSignInRules } from '#domain/people/users/queries'

const STATIC_FILE_PATH = /^\/(?:uploads|_nuxt)\//

function getSession(event: H3Event, { disableRefresh }: { disableRefresh: boolean }) {
  return callAuth(event, (api, request) =>
    api.getSession({ ...request, query: { disableRefresh } }),
  )
}

/**
 * Reading a session may write: it renews one that is a day old, and deletes one that has expired.
 * With a full disk or a locked database, both can wait.
 */
async function readSession(event: H3Event) {
  try {
    return await getSession(event, { disableRefresh: false })
  } catch {
    // This fails too for an expired session, whose visitor is a guest.
    return getSession(event, { disableRefresh: true }).catch(() => null)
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
  event.context.sessionId = session.session.id
  if (!user?.active) return

  event.context.user = withSignInRules(db, user)
  // By this, an open page notices that the role has changed.
  setResponseHeader(event, 'x-role', user.role)
})
