import { handOutResetLink } from '#domain/people/users'

export default guardedRoute('users', ({ event, db, user }) => ({
  link: useShop().config.url + handOutResetLink(db, user, textParam(event, 'id')),
}))
