/** Stores rendered pages. middleware/3.page-cache.ts serves them. */
export default defineNitroPlugin(nitro => {
  nitro.hooks.hook('render:response', async (response, { event }) => {
    if (response.statusCode !== 200 || typeof response.body !== 'string') return

    const page = await storePage(event, response.body)
    if (!page) return

    response.body = page.body
    response.headers = { ...page.headers, 'x-page-cache': 'miss' }
  })
})
