import { getOrderByToken } from '#domain/orders/queries'
import { drawTransferCode } from '#domain/orders/transfer'

export default publicRoute(({ event, db }) => {
  const order = getOrderByToken(db, textParam(event, 'token'))
  const svg = drawTransferCode(db, order)
  setResponseHeader(event, 'content-type', 'image/svg+xml')
  return svg
})
