import { deleteTodo } from '#domain/todos/personal'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'account',
  summary: 'Delete one of your todos',
  params: idParams,
  handler({ db, user, params }) {
    return deleteTodo(db, user.id, params.id)
  },
})
