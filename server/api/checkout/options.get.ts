import { checkoutOptions } from '#domain/checkout/quote'

export default publicRoute(({ db }) => ({
  ...checkoutOptions(db),
  cards: Boolean(useShop().config.stripe),
}))
