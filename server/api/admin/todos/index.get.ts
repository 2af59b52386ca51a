import { listTeamTodos } from '#domain/team/todos'
import { teamTodosQuery } from '#shared/schemas/todos'

export default guardedRoute('team:read', ({ event, db }) =>
  listTeamTodos(db, parseQuery(event, teamTodosQuery)),
)
