import { addTodo } from '#domain/todos/personal'
import { todoInput } from '#shared/schemas/todos'

export default guardedRoute('account', async ({ event, db, user }) => {
  const input = await parseBody(event, todoInput)
  return addTodo(db, user.id, input)
})
