import { addTodo } from '#domain/todos/personal'
import { todoInput } from '#shared/schemas/todos'

export default defineRoute({
  access: 'account',
  summary: 'Add a todo to your list',
  body: todoInput,
  handler({ db, user, body }) {
    return addTodo(db, user.id, body)
  },
})
