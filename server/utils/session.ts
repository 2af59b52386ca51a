import type { H3Event } from 'h3'
import type { Auth } from '#domain/people/sign-in/auth'
import { assertStillValid, type PasswordProof } from '#domain/people/sign-in/credentials'
import {
  deleteSession,
  describeProfile,
  type Profile,
  type User,
} from '#domain/people/users/queries'
import { mergeGuestCart } from '#domain/cart/changes'
import { retryWhileLocked } from '#platform/locks'

interface AuthRequest {
  headers: Headers
  returnHeaders: true
}

interface AuthResult<Reply> {
  headers: Headers
  response: Reply
}

interface SignedIn {
  token: string
  user: Profile
}

declare module 'h3' {
  interface H3EventContext {
    user?: User
    sessionId?: string
  }
}

function hasAuthCookie(event: H3Event, name: string) {
  const cookies = getHeader(event, 'cookie') ?? ''
  return cookies.includes(`better-auth.${name}=`)
}

export function hasSessionCookie(event: H3Event): boolean {
  return hasAuthCookie(event, 'session_token')
}

/** Whether this sign-in outlasts the browser's window. */
export function isRemembered(event: H3Event): boolean {
  return !hasAuthCookie(event, 'dont_remember')
}

/** Calls Better Auth for this request, and puts its cookies onto the response. */
export async function callAuth<Reply>(
  event: H3Event,
  call: (api: Auth['api'], request: AuthRequest) => Promise<AuthResult<Reply>>,
): Promise<Reply> {
  const { api } = await useBetterAuth()
  const { headers, response } = await call(api, { headers: event.headers, returnHeaders: true })
  for (const cookie of headers.getSetCookie()) appendResponseHeader(event, 'set-cookie', cookie)
  return response
}

async function startSession(event: H3Event, proof: PasswordProof, rememberMe: boolean) {
  const { db } = useShop()
  const body = { userId: proof.user.id, rememberMe }
  const session = await retryWhileLocked(() =>
    callAuth(event, (api, request) => api.startSession({ ...request, body })),
  )

  // From here on, a reset ends this session along with the others. One that came earlier did not.
  try {
    assertStillValid(db, proof)
  } catch (error) {
    removeResponseHeader(event, 'set-cookie')
    await deleteSession(db, session.id)
    throw error
  }
  return session
}

/** Every way of signing in ends here. The guest's cart joins the account. */
export async function signIn(
  event: H3Event,
  proof: PasswordProof,
  rememberMe = true,
): Promise<SignedIn> {
  const { db } = useShop()
  const { token } = await startSession(event, proof, rememberMe)

  const guestCartToken = getCookie(event, CART_COOKIE)
  if (guestCartToken) {
    await retryWhileLocked(() => mergeGuestCart(db, guestCartToken, proof.user.id))
    deleteCookie(event, CART_COOKIE)
  }
  return { token, user: describeProfile(proof.user) }
}

/** The browser forgets the sign-in even while the database cannot. */
export async function signOut(event: H3Event): Promise<{ success: boolean }> {
  const { db } = useShop()
  const { sessionId } = event.context
  try {
    // Better Auth would delete it too, but does not wait for the lock or say when it fails.
    if (sessionId) await deleteSession(db, sessionId)
  } catch (error) {
    log.error({ ...describeRequest(event), err: error }, 'a session outlives its sign-out')
  }
  return callAuth(event, (api, request) => api.signOut(request))
}
