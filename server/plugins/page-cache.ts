export default defineNitroPlugin(nitro => {
  nitro.hooks.hook('render:response', async (response, { event }) => {
    const page =
      response.statusCode === 200 && typeof response.body === 'string'
        ? await storePage(event, response.body)
        : undefined
    if (page)
      Object.assign(response, {
        body: page.body,
        headers: { ...page.headers, 'x-page-cache': 'miss' },
      })
  })
})
