import * as z from 'zod'
import { getOrderByToken } from '#domain/orders/queries'
import { drawTransferCode } from '#domain/orders/manual-payments/transfer'

export default defineRoute({
  access: 'public',
  summary: 'Draw the QR code of a bank transfer',
  sends: 'image/svg+xml',
  params: z.object({ token: z.string() }),
  handler({ event, db, params }) {
    const order = getOrderByToken(db, params.token)
    const svg = drawTransferCode(db, order)
    setResponseHeader(event, 'content-type', 'image/svg+xml')
    return svg
  },
})
