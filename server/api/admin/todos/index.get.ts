import { listTeamTodos } from '#domain/todos/team'
import { teamTodosQuery } from '#shared/schemas/todos'

export default defineRoute({
  access: 'team:read',
  summary: 'List team todos',
  query: teamTodosQuery,
  handler: ({ db, query }) => listTeamTodos(db, query),
})
