import { deleteSwatch } from '#domain/swatches/manage'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'settings',
  summary: 'Delete a swatch',
  params: idParams,
  handler({ db, user, params }) {
    return deleteSwatch(db, user, params.id)
  },
})
