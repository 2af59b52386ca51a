import { clearCompleted } from '#domain/todos/personal'

export default defineRoute({
  access: 'account',
  handler({ db, user }) {
    return clearCompleted(db, user.id)
  },
})
