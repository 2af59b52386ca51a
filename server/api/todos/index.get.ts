import { listTodos } from '#domain/todos/personal'
import { todosQuery } from '#shared/schemas/todos'

export default guardedRoute('account', ({ event, db, user }) => {
  const query = parseQuery(event, todosQuery)
  return listTodos(db, user.id, query)
})
