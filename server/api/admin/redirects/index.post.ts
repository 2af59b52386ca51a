import { saveRedirect } from '#domain/content/redirects'
import { redirectInput } from '#shared/schemas/redirects'

export default defineRoute({
  access: 'settings',
  summary: 'Add a redirect',
  body: redirectInput,
  handler({ db, user, body }) {
    return saveRedirect(db, user, body)
  },
})
