import { changeTodo } from '#domain/todos/personal'
import { todoChange } from '#shared/schemas/todos'

export default guardedRoute('account', async ({ event, db, user }) => {
  const id = idParam(event)
  const input = await parseBody(event, todoChange)
  return changeTodo(db, user.id, id, input)
})
