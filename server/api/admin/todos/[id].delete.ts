import { deleteTeamTodo } from '#domain/team/todos'

export default guardedRoute('team:write', ({ event, db, user }) =>
  deleteTeamTodo(db, user, idParam(event)),
)
