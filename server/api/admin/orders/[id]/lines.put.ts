import { changeLines } from '#domain/order-entry/change-lines'
import { idParams } from '#shared/schemas/common'
import { linesInput } from '#shared/schemas/order-entry'

export default defineRoute({
  access: 'orders:write',
  summary: 'Change an unpaid order’s items',
  params: idParams,
  body: linesInput,
  handler({ db, user, params, body }) {
    return changeLines(db, user, params.id, body)
  },
})
