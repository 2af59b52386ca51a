import { deleteTeamTodo } from '#domain/todos/team'

export default guardedRoute('team:write', ({ event, db, user }) =>
  deleteTeamTodo(db, user, idParam(event)),
)
