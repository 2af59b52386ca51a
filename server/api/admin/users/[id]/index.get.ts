import { showUser } from '#domain/people/users'

export default guardedRoute('users', ({ event, db }) => {
  const id = textParam(event, 'id')
  return showUser(db, id)
})
