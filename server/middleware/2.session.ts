import { userById } from '#domain/accounts/users'

/** Finds who is asking. The row is read afresh, so a new role or a deactivation holds from the next request. */
export default defineEventHandler(async event => {
  if (!hasSessionCookie(event) || /^\/(?:uploads|demo|_nuxt)\//.test(event.path)) return
  const session = await callAuth(event, (api, request) => api.getSession(request)).catch(error => {
    throw toHttpError(event, error)
  })
  const user = session && userById(useShop().db, session.user.id)
  if (user?.active) event.context.user = user
})
