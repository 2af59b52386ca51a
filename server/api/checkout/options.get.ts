import { showCheckoutOptions } from '#domain/checkout/options'

export default publicRoute(({ db, config }) => {
  return showCheckoutOptions(db, config)
})
