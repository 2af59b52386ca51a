import { saveRedirect } from '#domain/content/redirects'
import { idParams } from '#shared/schemas/common'
import { redirectInput } from '#shared/schemas/redirects'

export default defineRoute({
  access: 'settings',
  summary: 'Save a redirect',
  params: idParams,
  body: redirectInput,
  handler({ db, user, params, body }) {
    return saveRedirect(db, user, body, params.id)
  },
})
