import * as z from 'zod'
import { payDifference } from '#domain/payments/checkout'

export default defineRoute({
  access: 'public',
  summary: 'Open Stripe’s page for what an exchange costs more',
  params: z.object({ token: z.string() }),
  repeat: 'harmless',
  handler: ({ db, config, params }) => payDifference(db, config, params.token),
})
