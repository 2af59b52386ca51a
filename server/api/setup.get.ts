import { showSetup } from '#domain/shop/setup'
import { linkInput } from '#shared/schemas/account'

export default publicRoute(({ event, db }) => {
  const { token } = parseQuery(event, linkInput)
  return showSetup(db, token)
})
