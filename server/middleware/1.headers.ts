export default defineEventHandler((event) => {
  setResponseHeaders(event, {
    'x-content-type-options': 'nosniff',
    // An order's link and one-time links are secrets, so other sites are never told the path.
    'referrer-policy': 'strict-origin-when-cross-origin',
    'x-frame-options': 'DENY',
    'cache-control': 'no-store',
  })
  if (useShop().config.url.startsWith('https:')) setResponseHeader(event, 'strict-transport-security', 'max-age=31536000')
})
