import { changeAllTodos } from '#domain/todos/personal'
import { allTodosChange } from '#shared/schemas/todos'

export default guardedRoute('account', async ({ event, db, user }) => {
  const input = await parseBody(event, allTodosChange)
  return changeAllTodos(db, user.id, input)
})
