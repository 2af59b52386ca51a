import type { H3Event } from 'h3'
import type * as z from 'zod'
import type { Auth } from '#domain/accounts/auth'
import { describeProfile, findUserByEmail, type Profile, type User } from '#domain/accounts/users'
import { mergeGuestCart } from '#domain/cart/changes'
import { invalid, ShopError } from '#platform/errors'
import type { signInInput } from '#shared/schemas/account'

declare module 'h3' {
  interface H3EventContext {
    user?: User
  }
}

interface AuthRequest {
  headers: Headers
  returnHeaders: true
}

interface AuthResult<Reply> {
  headers: Headers
  response: Reply
}

interface AuthError extends Error {
  body?: { code?: string }
}

interface SignedIn {
  token: string
  user: Profile
}

export function hasSessionCookie(event: H3Event): boolean {
  const cookies = getHeader(event, 'cookie') ?? ''
  return cookies.includes('better-auth.session_token=')
}

function rethrowAsShopError(error: AuthError): never {
  switch (error.body?.code) {
    case 'INVALID_EMAIL_OR_PASSWORD':
      throw new ShopError('unauthenticated', 'wrong_credentials')
    case 'INVALID_PASSWORD':
      throw invalid('wrong_password', 'currentPassword')
    default:
      throw error
  }
}

/**
 * Calls Better Auth for this request: its cookies go onto the response, and its errors become the
 * shop's.
 */
export async function callAuth<Reply>(
  event: H3Event,
  call: (api: Auth['api'], request: AuthRequest) => Promise<AuthResult<Reply>>,
): Promise<Reply> {
  const { api } = await useBetterAuth()
  const request: AuthRequest = { headers: event.headers, returnHeaders: true }
  const { headers, response } = await call(api, request).catch(rethrowAsShopError)

  for (const cookie of headers.getSetCookie()) appendResponseHeader(event, 'set-cookie', cookie)
  return response
}

/** Every way of signing in ends here. The guest's cart joins the account. */
export async function signIn(
  event: H3Event,
  body: z.output<typeof signInInput>,
): Promise<SignedIn> {
  const { token } = await callAuth(event, (api, request) => api.signInEmail({ ...request, body }))

  const { db } = useShop()
  const user = findUserByEmail(db, body.email)!
  if (!user.active) {
    removeResponseHeader(event, 'set-cookie')
    throw new ShopError('forbidden', 'deactivated')
  }

  const guestCartToken = getCookie(event, CART_COOKIE)
  if (guestCartToken) {
    mergeGuestCart(db, guestCartToken, user.id)
    deleteCookie(event, CART_COOKIE)
  }

  return { token, user: describeProfile(user) }
}
