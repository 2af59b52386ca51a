import { describeSelf } from '#domain/accounts/users'
import { showCart } from '#domain/cart/contents'
import { showShop } from '#domain/settings/settings'

/** What every page starts from, in one call. */
export default publicRoute(({ event, db, user }) => ({
  shop: {
    ...showShop(db),
    url: useShop().config.url,
    sendsMail: Boolean(useShop().config.smtpUrl),
  },
  user: user && describeSelf(user),
  cart: showCart(db, cartOwner(event)),
  language: languageOf(event),
  theme: themeOf(event),
}))
