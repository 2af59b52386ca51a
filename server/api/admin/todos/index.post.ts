import { addTeamTodo } from '#domain/team/todos'
import { teamTodoInput } from '#shared/schemas/todos'

export default guardedRoute('team:write', async ({ event, db, user }) => {
  const input = await parseBody(event, teamTodoInput)
  return addTeamTodo(db, user, input)
})
