/** Answers with a cached page if there is one. plugins/page-cache.ts stores them. */
export default defineEventHandler(event => {
  if (import.meta.dev) return undefined

  const page = findCachedPage(event)
  if (!page) return undefined

  setResponseHeaders(event, { ...page.headers, 'x-page-cache': 'hit' })
  return page.body
})
