import { saveRedirect } from '#domain/content/redirects'
import { redirectInput } from '#shared/schemas/redirects'

export default guardedRoute('settings', async ({ event, db, user }) => {
  const id = idParam(event)
  const input = await parseBody(event, redirectInput)
  return saveRedirect(db, user, input, id)
})
