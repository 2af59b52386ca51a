import { showUser } from '#domain/accounts/manage'

export default guardedRoute('users', ({ event, db }) => showUser(db, textParam(event, 'id')))
