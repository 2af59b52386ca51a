import { describeProfile } from '#domain/people/users/queries'

export default defineRoute({
  access: 'public',
  handler({ user }) {
    return { user: user ? describeProfile(user) : null }
  },
})
