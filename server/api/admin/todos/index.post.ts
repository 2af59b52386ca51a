import { addTeamTodo } from '#domain/todos/team'
import { teamTodoInput } from '#shared/schemas/todos'

export default defineRoute({
  access: 'team:write',
  body: teamTodoInput,
  handler({ db, user, body }) {
    return addTeamTodo(db, user, body)
  },
})
