import { countMiss } from '#domain/content/missing-addresses'
import { findNewAddress, isMissing } from '#domain/content/redirects'
import { toRedirectKey } from '#shared/redirects'

/** Only where the page would be a 404: sends an old address on, or else counts it as missing. */
export default defineEventHandler(event => {
  const { db } = useShop()
  if (!isRead(event) || !isMissing(db, event.path)) return undefined

  const newAddress = findNewAddress(db, event.path)
  // A header holds only ASCII. What is encoded already stays as it is.
  if (newAddress) return sendRedirect(event, newAddress.replace(/[^!-~]+/g, encodeURI), 301)

  countMiss(toRedirectKey(getRequestURL(event).pathname))
  return undefined
})
