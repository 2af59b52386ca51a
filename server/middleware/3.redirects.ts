import { countMiss } from '#domain/content/missing-addresses'
import { canRedirect, findNewAddress, isMissing } from '#domain/content/redirects'
import { toRedirectKey } from '#shared/redirects'

/** Sends an old address on. One that leads nowhere is counted as missing. */
export default defineEventHandler(event => {
  const { db } = useShop()
  if (!isRead(event) || !canRedirect(db, event.path)) return undefined

  const newAddress = findNewAddress(db, event.path)
  // A header holds only ASCII. What is encoded already stays as it is.
  if (newAddress) return sendRedirect(event, newAddress.replace(/[^!-~]+/g, encodeURI), 301)

  if (isMissing(db, event.path)) countMiss(toRedirectKey(getRequestURL(event).pathname))
  return undefined
})
