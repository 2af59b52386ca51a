import { addTeamTodo } from '#domain/todos/team'
import { teamTodoInput } from '#shared/schemas/todos'

export default defineRoute({
  access: 'team:write',
  summary: 'Add a team todo',
  body: teamTodoInput,
  handler({ db, user, body }) {
    return addTeamTodo(db, user, body)
  },
})
