import { showDocument } from '#domain/orders/print-document'

export default publicRoute(({ event, db }) => {
  return showDocument(db, textParam(event, 'token'), idParam(event))
})
