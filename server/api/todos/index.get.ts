import { listTodos } from '#domain/todos/personal'
import { todosQuery } from '#shared/schemas/todos'

export default defineRoute({
  access: 'account',
  summary: 'List your todos',
  query: todosQuery,
  handler: ({ db, user, query }) => listTodos(db, user.id, query),
})
