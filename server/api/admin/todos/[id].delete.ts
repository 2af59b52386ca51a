import { deleteTeamTodo } from '#domain/todos/team'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'team:write',
  summary: 'Delete a team todo',
  params: idParams,
  handler({ db, user, params }) {
    return deleteTeamTodo(db, user, params.id)
  },
})
