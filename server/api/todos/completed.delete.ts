import { clearCompleted } from '#domain/todos/personal'

export default guardedRoute('account', ({ db, user }) => clearCompleted(db, user.id))
