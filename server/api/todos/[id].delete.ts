import { deleteTodo } from '#domain/todos/personal'

export default guardedRoute('account', ({ event, db, user }) => {
  const id = idParam(event)
  return deleteTodo(db, user.id, id)
})
