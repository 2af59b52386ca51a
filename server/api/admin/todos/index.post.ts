import { addTeamTodo } from '#domain/team/todos'
import { teamTodoInput } from '#shared/schemas/todos'

export default guardedRoute('team:write', async ({ event, db, user }) =>
  addTeamTodo(db, user, await parseBody(event, teamTodoInput)),
)
