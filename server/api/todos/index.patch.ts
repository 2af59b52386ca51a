import { changeAllTodos } from '#domain/todos/personal'
import { allTodosChange } from '#shared/schemas/todos'

export default defineRoute({
  access: 'account',
  summary: 'Complete or reopen all your todos',
  body: allTodosChange,
  handler({ db, user, body }) {
    return changeAllTodos(db, user.id, body)
  },
})
