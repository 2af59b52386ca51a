import { listTodos } from '#domain/todos/personal'
import { todosQuery } from '#shared/schemas/todos'

export default guardedRoute('account', ({ event, db, user }) =>
  listTodos(db, user.id, parseQuery(event, todosQuery)),
)
