import { listTeamTodos } from '#domain/team/todos'
import { teamTodosQuery } from '#shared/schemas/todos'

export default guardedRoute('team:read', ({ event, db }) => {
  const query = parseQuery(event, teamTodosQuery)
  return listTeamTodos(db, query)
})
