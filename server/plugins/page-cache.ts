/** Serves cached pages, and stores those that are rendered. */
export default defineNitroPlugin(nitro => {
  if (import.meta.dev) return

  // This hook comes before every middleware, which together cost more than the answer does.
  nitro.hooks.hook('request', async event => {
    if (!isCacheable(event)) return

    const page = await findCachedPage(event)
    if (page) event.node.res.writeHead(200, page.headers).end(page.body)
  })

  nitro.hooks.hook('render:response', async (response, { event }) => {
    if (response.statusCode !== 200 || typeof response.body !== 'string') return

    const page = await storePage(event, response.body)
    if (!page) return

    response.body = page.body
    response.headers = { ...page.headers, 'x-page-cache': 'miss' }
  })
})
