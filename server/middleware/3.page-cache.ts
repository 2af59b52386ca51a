export default defineEventHandler(event => {
  const page = import.meta.dev ? undefined : cachedPage(event)
  if (!page) return undefined
  setResponseHeaders(event, { ...page.headers, 'x-page-cache': 'hit' })
  return page.body
})
