import { checkoutOptions } from '#domain/orders/quote'

export default publicRoute(({ db }) => ({
  ...checkoutOptions(db),
  cards: Boolean(useShop().config.stripe),
}))
