import * as z from 'zod'
import { confirmSubscription } from '#domain/newsletter/consent'

export default defineRoute({
  access: 'public',
  summary: 'Confirm a newsletter subscription',
  params: z.object({ token: z.string() }),
  repeat: 'harmless',
  handler({ db, params }) {
    return confirmSubscription(db, params.token)
  },
})
