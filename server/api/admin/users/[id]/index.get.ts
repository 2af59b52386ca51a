import { showUser } from '#domain/people/users'

export default guardedRoute('users', ({ event, db }) => showUser(db, textParam(event, 'id')))
