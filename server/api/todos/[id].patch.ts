import { changeTodo } from '#domain/todos/personal'
import { todoChange } from '#shared/schemas/todos'

export default guardedRoute('account', async ({ event, db, user }) =>
  changeTodo(db, user.id, idParam(event), await parseBody(event, todoChange)),
)
