import * as z from 'zod'
import { endOwnSession } from '#domain/people/sign-in/sessions'

export default defineRoute({
  access: 'account',
  summary: 'End one of your sessions',
  params: z.object({ id: z.string() }),
  handler({ db, user, params }) {
    return endOwnSession(db, user.id, params.id)
  },
})
