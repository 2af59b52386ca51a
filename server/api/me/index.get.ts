import { describeSelf } from '#domain/accounts/users'

export default publicRoute(({ user }) => ({ user: user && describeSelf(user) }))
