import * as z from 'zod'
import { leaveList } from '#domain/newsletter/consent'

export default defineRoute({
  access: 'public',
  summary: 'Leave the newsletter',
  params: z.object({ token: z.string() }),
  repeat: 'harmless',
  handler({ db, params }) {
    return leaveList(db, params.token)
  },
})
