import { createResetLink } from '#domain/people/users'

export default guardedRoute('users', ({ event, db, config, user }) => {
  const id = textParam(event, 'id')
  return createResetLink(db, config, user, id)
})
