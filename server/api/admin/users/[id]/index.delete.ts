import * as z from 'zod'
import { deleteUser } from '#domain/people/users/manage'

export default defineRoute({
  access: 'users',
  summary: 'Delete a user',
  description: 'The last active admin gets 409 `last_admin`.',
  params: z.object({ id: z.string() }),
  repeat: 'claim',
  handler({ db, user, params }) {
    return deleteUser(db, user, params.id)
  },
})
