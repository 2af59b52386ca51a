import { addTodo } from '#domain/todos/personal'
import { todoInput } from '#shared/schemas/todos'

export default guardedRoute('account', async ({ event, db, user }) =>
  addTodo(db, user.id, await parseBody(event, todoInput)),
)
