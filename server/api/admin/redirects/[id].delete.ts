import { deleteRedirect } from '#domain/content/redirects'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'settings',
  summary: 'Delete a redirect',
  params: idParams,
  handler({ db, user, params }) {
    return deleteRedirect(db, user, params.id)
  },
})
