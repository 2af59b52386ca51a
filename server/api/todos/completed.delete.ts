import { clearCompleted } from '#domain/todos/personal'

export default defineRoute({
  access: 'account',
  summary: 'Delete your completed todos',
  handler({ db, user }) {
    return clearCompleted(db, user.id)
  },
})
