import { describeProfile } from '#domain/people/users/queries'

export default defineRoute({
  access: 'public',
  summary: 'Read who is signed in',
  description: '`user` is null for a guest, and for an API key.',
  handler({ user }) {
    return { user: user ? describeProfile(user) : null }
  },
})
