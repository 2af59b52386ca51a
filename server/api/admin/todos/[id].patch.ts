import { changeTeamTodo } from '#domain/todos/team'
import { idParams } from '#shared/schemas/common'
import { teamTodoChange } from '#shared/schemas/todos'

export default defineRoute({
  access: 'team:write',
  summary: 'Change a team todo',
  params: idParams,
  body: teamTodoChange,
  handler({ db, user, params, body }) {
    return changeTeamTodo(db, user, params.id, body)
  },
})
