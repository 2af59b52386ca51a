import type { H3Event } from 'h3'
import type { Auth } from '#domain/people/sign-in/auth'
import { assertStillValid, type PasswordProof } from '#domain/people/sign-in/credentials'
import {
  describeProfile,
  withSignInRules,
  type Caller,
  type Profile,
} from '#domain/people/users/queries'
import { deleteSession, type OwnSession } from '#domain/people/sign-in/sessions'
import {
  awaitCode,
  checkCode,
  PENDING_SIGN_IN_LIFETIME,
} from '#domain/people/two-factor/pending-sign-ins'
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

interface CodeWanted {
  /** Nobody is signed in yet. Send a code to `POST /api/auth/two-factor`, with this answer's cookie. */
  twoFactorRequired: true
}

const PENDING_COOKIE = 'pending-sign-in'

declare module 'h3' {
  interface H3EventContext {
    user?: Caller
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

/** For a route that needs the permission `account`, which no API key has. */
export function ownSession(event: H3Event): OwnSession {
  return { userId: event.context.user!.id, sessionId: event.context.sessionId! }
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

/** The guest's cart joins the account. */
async function completeSignIn(
  event: H3Event,
  proof: PasswordProof,
  rememberMe: boolean,
): Promise<SignedIn> {
  const { db } = useShop()
  const { token } = await startSession(event, proof, rememberMe)

  const guestCartToken = getCookie(event, CART_COOKIE)
  if (guestCartToken) {
    await retryWhileLocked(() => mergeGuestCart(db, guestCartToken, proof.user.id))
    deleteCookie(event, CART_COOKIE)
  }
  return { token, user: describeProfile(withSignInRules(db, proof.user)) }
}

/** Every way of signing in comes here, so none goes around the second factor. */
export async function signIn(
  event: H3Event,
  proof: PasswordProof,
  rememberMe = true,
): Promise<SignedIn | CodeWanted> {
  if (!proof.user.hasTwoFactor) return completeSignIn(event, proof, rememberMe)

  const token = await awaitCode(useShop().db, proof, rememberMe)
  setPrivateCookie(event, PENDING_COOKIE, token, PENDING_SIGN_IN_LIFETIME)
  return { twoFactorRequired: true }
}

export async function signInWithCode(event: H3Event, code: string): Promise<SignedIn> {
  const { db, config } = useShop()
  const token = getCookie(event, PENDING_COOKIE) ?? ''

  const { proof, rememberMe } = await checkCode(db, config, token, code)
  deleteCookie(event, PENDING_COOKIE)
  return completeSignIn(event, proof, rememberMe)
}

/** For someone who was signed in, and whose new password has ended all their sessions. */
export async function staySignedIn(event: H3Event, proof: PasswordProof): Promise<void> {
  const rememberMe = !hasAuthCookie(event, 'dont_remember')
  await startSession(event, proof, rememberMe)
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
