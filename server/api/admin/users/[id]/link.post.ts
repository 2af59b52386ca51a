import * as z from 'zod'
import { createResetLink } from '#domain/people/users/manage'

export default defineRoute({
  access: 'users',
  summary: 'Make a password link for a user',
  params: z.object({ id: z.string() }),
  handler({ db, config, user, params }) {
    return createResetLink(db, config, user, params.id)
  },
})
