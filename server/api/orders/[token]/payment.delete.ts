import * as z from 'zod'
import { cancelCardPayment } from '#domain/payments/checkout'

export default defineRoute({
  access: 'shopper',
  summary: 'Give up a card payment',
  params: z.object({ token: z.string() }),
  repeat: 'claim',
  handler({ event, db, config, params }) {
    return cancelCardPayment(db, config, params.token, cartOwner(event))
  },
})
