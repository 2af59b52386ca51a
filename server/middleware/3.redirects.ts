import { countMiss } from '#domain/content/missing-paths'
import { canRedirect, findNewPath, isMissing } from '#domain/content/redirects'
import { toRedirectKey } from '#shared/content/redirects'

/** Sends an old URL on. One that leads nowhere is counted as missing. */
export default defineEventHandler(event => {
  const { db } = useShop()
  if (!isRead(event) || !canRedirect(db, event.path)) return undefined

  const newPath = findNewPath(db, event.path)
  // A header holds only ASCII. What is encoded already stays as it is.
  if (newPath) return sendRedirect(event, newPath.replace(/[^!-~]+/g, encodeURI), 301)

  if (isMissing(db, event.path)) countMiss(toRedirectKey(getRequestURL(event).pathname))
  return undefined
})
