import { changeTeamTodo } from '#domain/team/todos'
import { teamTodoChange } from '#shared/schemas/todos'

export default guardedRoute('team:write', async ({ event, db, user }) =>
  changeTeamTodo(db, user, idParam(event), await parseBody(event, teamTodoChange)),
)
