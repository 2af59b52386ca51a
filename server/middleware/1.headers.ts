export default defineEventHandler(event => {
  setResponseHeaders(event, {
    'x-content-type-options': 'nosniff',
    // An order's link and one-time links are secrets, so other sites are never told the path.
    'referrer-policy': 'strict-origin-when-cross-origin',
    'x-frame-options': 'DENY',
    'cache-control': 'no-store',
  })
  // The buy button reads the catalogue from other sites. With `*`, browsers send no cookies and nothing else is open.
  if (event.method === 'GET' && /^\/api\/(?:products|categories)(?:[/?]|$)/.test(event.path))
    setResponseHeader(event, 'access-control-allow-origin', '*')
  if (useShop().config.url.startsWith('https:'))
    setResponseHeader(event, 'strict-transport-security', 'max-age=31536000')
})
