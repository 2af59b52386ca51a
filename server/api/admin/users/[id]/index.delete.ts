import * as z from 'zod'
import { deleteUser } from '#domain/people/users/manage'

export default defineRoute({
  access: 'users',
  params: z.object({ id: z.string() }),
  repeat: 'claim',
  handler({ db, user, params }) {
    return deleteUser(db, user, params.id)
  },
})
