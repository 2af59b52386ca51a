import { describeProfile } from '#domain/accounts/users'

export default defineRoute({
  access: 'public',
  handler({ user }) {
    return { user: user ? describeProfile(user) : null }
  },
})
