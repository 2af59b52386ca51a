import { deleteTodo } from '#domain/todos/personal'

export default guardedRoute('account', ({ event, db, user }) =>
  deleteTodo(db, user.id, idParam(event)),
)
