import { changeUser } from '#domain/people/users'
import { userInput } from '#shared/schemas/users'

export default guardedRoute('users', async ({ event, db, user }) => {
  const id = textParam(event, 'id')
  const input = await parseBody(event, userInput)
  return changeUser(db, user, id, input)
})
