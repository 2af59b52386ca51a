import { revokeKey } from '#domain/people/api-keys'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'keys',
  summary: 'Revoke an API key',
  params: idParams,
  handler({ db, user, params }) {
    return revokeKey(db, user, params.id)
  },
})
