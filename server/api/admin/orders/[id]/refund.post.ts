import { recordRefund } from '#domain/orders/manage'
import { refundInput } from '#shared/schemas/orders'

export default guardedRoute('orders:write', async ({ event, db, user }) =>
  recordRefund(db, user, idParam(event), await parseBody(event, refundInput)))
