import { changeUser } from '#domain/people/users'
import { userInput } from '#shared/schemas/users'

export default guardedRoute('users', async ({ event, db, user }) =>
  changeUser(db, user, textParam(event, 'id'), await parseBody(event, userInput)),
)
