import { deleteUser } from '#domain/people/users'

export default guardedRoute('users', ({ event, db, user }) =>
  deleteUser(db, user, textParam(event, 'id')),
)
