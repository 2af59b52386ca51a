import { listTeamTodos } from '#domain/todos/team'
import { teamTodosQuery } from '#shared/schemas/todos'

export default defineRoute({
  access: 'team:read',
  query: teamTodosQuery,
  handler: ({ db, query }) => listTeamTodos(db, query),
})
