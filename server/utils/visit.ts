import type { H3Event } from 'h3'
import { describeProfile } from '#domain/people/users/queries'
import { showCart } from '#domain/cart/describe'
import { showShop } from '#domain/shop/info'

/** What every page starts from: the shop, who is asking, their cart and their preferences. */
export function showVisit(event: H3Event) {
  const { db, config } = useShop()
  const { user } = event.context

  return {
    shop: showShop(db, config),
    user: user ? describeProfile(user) : null,
    cart: showCart(db, cartOwner(event)),
    language: languageOf(event),
    formatCountry: formatCountryOf(event),
    theme: themeOf(event),
  }
}
