import { deletePage } from '#domain/content/edit-pages'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'settings',
  summary: 'Delete a page',
  params: idParams,
  handler({ db, user, params }) {
    return deletePage(db, user, params.id)
  },
})
