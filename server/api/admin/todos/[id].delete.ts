import { deleteTeamTodo } from '#domain/todos/team'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'team:write',
  params: idParams,
  handler({ db, user, params }) {
    return deleteTeamTodo(db, user, params.id)
  },
})
