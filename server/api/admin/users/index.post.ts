import { inviteUser } from '#domain/people/users/manage'
import { inviteInput } from '#shared/schemas/users'

export default defineRoute({
  access: 'users',
  summary: 'Invite a user',
  body: inviteInput,
  handler({ event, db, config, user, body }) {
    return inviteUser(db, config, user, body, languageOf(event))
  },
})
