import { updateProfile } from '#domain/accounts/users'
import { profileInput } from '#shared/schemas/account'

export default guardedRoute('account', async ({ event, db, user }) => {
  const input = await parseBody(event, profileInput)
  const profile = updateProfile(db, user, input)
  return { user: profile }
})
