import { inviteUser } from '#domain/people/users'
import { inviteInput } from '#shared/schemas/users'

export default guardedRoute('users', async ({ event, db, config, user }) => {
  const input = await parseBody(event, inviteInput)
  return inviteUser(db, config, user, input, languageOf(event))
})
