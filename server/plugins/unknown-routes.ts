import { notFound } from '#platform/errors'

/**
 * An unknown API path gets the API's error shape. As a file in server/api it would match every path
 * in `$fetch`'s types.
 */
export default defineNitroPlugin(nitro => {
  const unknownRoute = defineRoute({
    access: 'public',
    summary: 'Refuse an unknown path',
    repeat: 'harmless',
    handler() {
      throw notFound()
    },
  })

  nitro.router.use('/api/**', unknownRoute)
})
