import { showCheckoutOptions } from '#domain/checkout/options'

export default publicRoute(({ event, db, config }) => {
  return showCheckoutOptions(db, config, cartOwner(event))
})
