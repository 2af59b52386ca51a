import type { H3Event } from 'h3'
import type { ChangedCart } from '#domain/cart/changes'
import { findCart, GUEST_CART_LIFETIME, type CartOwner } from '#domain/cart/owner'

export const CART_COOKIE = 'cart'

export function cartOwner(event: H3Event): CartOwner {
  return { userId: event.context.user?.id, token: getCookie(event, CART_COOKIE) }
}

/** Answers a change with the cart, and gives a guest the cookie that finds it again. */
export function replyWithCart(event: H3Event, { token, cart }: ChangedCart): ChangedCart['cart'] {
  if (token) setPrivateCookie(event, CART_COOKIE, token, GUEST_CART_LIFETIME)
  return cart
}

/** Call it before a write that may create a cart. Changing a cart that exists is not limited. */
export function limitNewCarts(event: H3Event): void {
  const { config, db } = useShop()
  if (config.rateLimit && !findCart(db, cartOwner(event))) limitRate(event, 'newCart')
}
