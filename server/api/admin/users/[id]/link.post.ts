import { handOutResetLink } from '#domain/accounts/manage'

export default guardedRoute('users', ({ event, db, user }) => ({
  link: useShop().config.url + handOutResetLink(db, user, textParam(event, 'id')),
}))
