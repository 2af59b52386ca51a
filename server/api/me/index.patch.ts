import { updateProfile } from '#domain/accounts/users'
import { profileInput } from '#shared/schemas/account'

export default guardedRoute('account', async ({ event, db, user }) => ({
  user: updateProfile(db, user, await parseBody(event, profileInput)),
}))
