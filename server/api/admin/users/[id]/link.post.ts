import * as z from 'zod'
import { createResetLink } from '#domain/people/users/manage'

export default defineRoute({
  access: 'users',
  params: z.object({ id: z.string() }),
  handler({ db, config, user, params }) {
    return createResetLink(db, config, user, params.id)
  },
})
