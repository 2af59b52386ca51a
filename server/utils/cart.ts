import type { H3Event } from 'h3'
import { CART_LIFE, type CartOwner } from '#domain/cart/owner'

export const CART_COOKIE = 'cart'

export const cartOwner = (event: H3Event): CartOwner => ({
  userId: event.context.user?.id,
  token: getCookie(event, CART_COOKIE),
})

/** Answers a change with the cart, and gives a guest the cookie that finds it again. */
export function replyWithCart<Cart>(
  event: H3Event,
  { token, cart }: { token: string | null; cart: Cart },
) {
  if (token) remember(event, CART_COOKIE, token, CART_LIFE)
  return cart
}
