import type { H3Event } from 'h3'
import { describeSelf, userByEmail, type User } from '#domain/accounts/users'
import { adoptGuestCart } from '#domain/cart/changes'
import { invalid, ShopError } from '#platform/errors'

declare module 'h3' {
  interface H3EventContext {
    user?: User
  }
}

export const hasSessionCookie = (event: H3Event) =>
  getHeader(event, 'cookie')?.includes('better-auth.session_token=') ?? false

const REFUSALS: Record<string, () => ShopError> = {
  INVALID_EMAIL_OR_PASSWORD: () => new ShopError('unauthenticated', 'wrong_credentials'),
  INVALID_PASSWORD: () => invalid('wrong_password', 'currentPassword'),
}

type Api = Awaited<ReturnType<typeof useBetterAuth>>['api']

/** Calls Better Auth for this request: its cookies go onto the response, and its refusals become the shop's. */
export async function callAuth<Reply>(
  event: H3Event,
  call: (
    api: Api,
    request: { headers: Headers; returnHeaders: true },
  ) => Promise<{ headers: Headers; response: Reply }>,
) {
  const { headers, response } = await call((await useBetterAuth()).api, {
    headers: event.headers,
    returnHeaders: true,
  }).catch((error: Error & { body?: { code?: string } }) => {
    throw REFUSALS[error.body?.code ?? '']?.() ?? error
  })
  for (const cookie of headers.getSetCookie()) appendResponseHeader(event, 'set-cookie', cookie)
  return response
}

/** Every way of signing in ends here. The guest's cart joins the account. */
export async function signIn(
  event: H3Event,
  body: { email: string; password: string; rememberMe?: boolean },
) {
  const { token } = await callAuth(event, (api, request) => api.signInEmail({ ...request, body }))
  const { db } = useShop()
  const user = userByEmail(db, body.email)!
  if (!user.active) {
    removeResponseHeader(event, 'set-cookie')
    throw new ShopError('forbidden', 'deactivated')
  }
  const guestCart = getCookie(event, CART_COOKIE)
  if (guestCart) {
    adoptGuestCart(db, guestCart, user.id)
    deleteCookie(event, CART_COOKIE)
  }
  return { token, user: describeSelf(user) }
}
