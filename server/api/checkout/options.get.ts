import { showCheckoutOptions } from '#domain/checkout/options'

export default defineRoute({
  access: 'shopper',
  handler: ({ event, db, config }) => showCheckoutOptions(db, config, cartOwner(event)),
})
