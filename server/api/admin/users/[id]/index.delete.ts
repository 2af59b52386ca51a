import { deleteUser } from '#domain/people/users'

export default guardedRoute('users', ({ event, db, user }) => {
  const id = textParam(event, 'id')
  return deleteUser(db, user, id)
})
