import { changeTodo } from '#domain/todos/personal'
import { idParams } from '#shared/schemas/common'
import { todoChange } from '#shared/schemas/todos'

export default defineRoute({
  access: 'account',
  summary: 'Change one of your todos',
  params: idParams,
  body: todoChange,
  handler({ db, user, params, body }) {
    return changeTodo(db, user.id, params.id, body)
  },
})
