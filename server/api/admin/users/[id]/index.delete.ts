import { deleteUser } from '#domain/accounts/manage'

export default guardedRoute('users', ({ event, db, user }) =>
  deleteUser(db, user, textParam(event, 'id')),
)
