import { isHttps } from '#platform/config'
import { DAY, SECOND } from '#platform/time'

const CATALOG_API_PATH = /^\/api\/(?:products|categories)(?:[/?]|$)/
const ONE_YEAR_IN_SECONDS = (365 * DAY) / SECOND

export default defineEventHandler(event => {
  setResponseHeaders(event, {
    'x-content-type-options': 'nosniff',
    // An order's link and one-time links are secrets, so other sites are never told the path.
    'referrer-policy': 'strict-origin-when-cross-origin',
    'x-frame-options': 'DENY',
    'cache-control': 'no-store',
  })

  // The buy button reads the catalogue from other sites. With `*`, browsers send no cookies and
  // nothing else is open.
  if (event.method === 'GET' && CATALOG_API_PATH.test(event.path)) {
    setResponseHeader(event, 'access-control-allow-origin', '*')
  }

  const { config } = useShop()
  if (isHttps(config)) {
    setResponseHeader(event, 'strict-transport-security', `max-age=${ONE_YEAR_IN_SECONDS}`)
  }
})
