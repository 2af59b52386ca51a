import { changeTeamTodo } from '#domain/team/todos'
import { teamTodoChange } from '#shared/schemas/todos'

export default guardedRoute('team:write', async ({ event, db, user }) => {
  const id = idParam(event)
  const input = await parseBody(event, teamTodoChange)
  return changeTeamTodo(db, user, id, input)
})
