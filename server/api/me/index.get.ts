import { describeProfile } from '#domain/accounts/users'

export default publicRoute(({ user }) => {
  return { user: user ? describeProfile(user) : null }
})
