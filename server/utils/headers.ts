import type { H3Event } from 'h3'
import { isHttps } from '#platform/config'
import { DAY, SECOND } from '#platform/time'

const ONE_YEAR_IN_SECONDS = (365 * DAY) / SECOND

/** For a URL whose content never changes. */
export const CACHE_FOR_GOOD = `public, max-age=${ONE_YEAR_IN_SECONDS}, immutable`

/** No page can be framed, except the one that the back office asks for to preview a look. */
export function isLookPreview(event: H3Event): boolean {
  return event.path.endsWith('?preview=look') && hasSessionCookie(event)
}

/** What every response says, unless its route says otherwise. */
export function commonHeaders(): Record<string, string> {
  const headers: Record<string, string> = {
    'x-content-type-options': 'nosniff',
    // An order's link and one-time links are secrets, so other sites are never told the path.
    'referrer-policy': 'strict-origin-when-cross-origin',
    'x-frame-options': 'DENY',
    'cache-control': 'no-store',
  }

  if (isHttps(useShop().config)) {
    headers['strict-transport-security'] = `max-age=${ONE_YEAR_IN_SECONDS}`
  }
  return headers
}
