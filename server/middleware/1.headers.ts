const CATALOG_API_PATH = /^\/api\/(?:products|categories)(?:[/?]|$)/

export default defineEventHandler(event => {
  setResponseHeaders(event, commonHeaders())
  if (isLookPreview(event)) setResponseHeader(event, 'x-frame-options', 'SAMEORIGIN')

  // The buy button reads the catalogue from other sites. With `*`, browsers send no cookies and
  // nothing else is open.
  if (event.method === 'GET' && CATALOG_API_PATH.test(event.path)) {
    setResponseHeader(event, 'access-control-allow-origin', '*')
  }
})
