import * as z from 'zod'
import { changeUser } from '#domain/people/users/manage'
import { userInput } from '#shared/schemas/users'

export default defineRoute({
  access: 'users',
  summary: 'Change a user',
  description: 'Demoting or deactivating the last active admin gets 409 `last_admin`.',
  params: z.object({ id: z.string() }),
  body: userInput,
  handler({ db, user, params, body }) {
    return changeUser(db, user, params.id, body)
  },
})
