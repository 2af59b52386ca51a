import { clearCompleted } from '#domain/todos/personal'

export default guardedRoute('account', ({ db, user }) => {
  return clearCompleted(db, user.id)
})
