import { cancelCardPayment } from '#domain/payments/checkout'

export default publicRoute(({ event, db, config }) => {
  const token = textParam(event, 'token')
  return cancelCardPayment(db, config, token, cartOwner(event))
})
