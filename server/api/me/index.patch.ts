import { updateProfile } from '#domain/people/users/queries'
import { profileInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'account',
  summary: 'Change your name or saved address',
  body: profileInput,
  handler({ db, user, body }) {
    const profile = updateProfile(db, user, body)
    return { user: profile }
  },
})
