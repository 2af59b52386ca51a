import { dismissMissingPath } from '#domain/content/missing-paths'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'settings',
  summary: 'Dismiss a path that was not found',
  params: idParams,
  handler({ db, params }) {
    return dismissMissingPath(db, params.id)
  },
})
