import { quote } from '#domain/checkout/quote'
import { quoteInput } from '#shared/schemas/checkout'

export default publicRoute(async ({ event, db }) =>
  quote(db, cartOwner(event), await parseBody(event, quoteInput)),
)
