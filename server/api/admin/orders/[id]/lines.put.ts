import { changeLines } from '#domain/desk/change-lines'
import { linesInput } from '#shared/schemas/desk'

export default guardedRoute('orders:write', async ({ event, db, user }) => {
  const id = idParam(event)
  const input = await parseBody(event, linesInput)
  return changeLines(db, user, id, input)
})
