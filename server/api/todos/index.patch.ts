import { completeAll } from '#domain/todos/personal'
import { allTodosChange } from '#shared/schemas/todos'

export default guardedRoute('account', async ({ event, db, user }) =>
  completeAll(db, user.id, (await parseBody(event, allTodosChange)).completed),
)
