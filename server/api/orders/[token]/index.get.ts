import { showOrderForBuyer } from '#domain/payments/checkout'

export default publicRoute(({ event, db, config }) => {
  const token = textParam(event, 'token')
  return showOrderForBuyer(db, config, token)
})
