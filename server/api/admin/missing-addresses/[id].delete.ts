import { dismissMissingAddress } from '#domain/content/missing-addresses'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'settings',
  params: idParams,
  handler({ db, params }) {
    return dismissMissingAddress(db, params.id)
  },
})
