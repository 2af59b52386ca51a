import { showCheckoutOptions } from '#domain/checkout/options'

export default defineRoute({
  access: 'shopper',
  summary: 'Read where the shop ships, and how it is paid',
  handler: ({ event, db, config }) => showCheckoutOptions(db, config, cartOwner(event)),
})
