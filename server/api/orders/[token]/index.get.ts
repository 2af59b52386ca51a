import * as z from 'zod'
import { showOrderForBuyer } from '#domain/payments/checkout'

export default defineRoute({
  access: 'public',
  summary: 'Read an order by its link’s token',
  params: z.object({ token: z.string() }),
  handler: ({ db, config, params }) => showOrderForBuyer(db, config, params.token),
})
