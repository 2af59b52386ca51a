import * as z from 'zod'
import { drawDemoPicture } from '#domain/demo/picture'

export default defineRoute({
  access: 'public',
  params: z.object({ file: z.string() }),
  handler({ event, params }) {
    const svg = drawDemoPicture(params.file)

    setResponseHeaders(event, {
      'content-type': 'image/svg+xml',
      'cache-control': 'public, max-age=86400',
    })
    return svg
  },
})
