import { deleteTeamTodo } from '#domain/team/todos'

export default guardedRoute('team:write', ({ event, db, user }) => {
  const id = idParam(event)
  return deleteTeamTodo(db, user, id)
})
