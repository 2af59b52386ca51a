import * as z from 'zod'
import { showSubscription } from '#domain/newsletter/consent'

export default defineRoute({
  access: 'public',
  summary: 'Read a newsletter subscription',
  params: z.object({ token: z.string() }),
  handler: ({ db, params }) => showSubscription(db, params.token),
})
