import { findLink } from '#domain/accounts/one-time-links'
import { hasRealOrder } from '#domain/shop/currency'
import { linkInput } from '#shared/schemas/account'

export default publicRoute(({ event, db }) => {
  findLink(db, ['setup'], parseQuery(event, linkInput).token)
  return { currencyFixed: hasRealOrder(db) }
})
