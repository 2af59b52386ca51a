import * as z from 'zod'
import { readPicture } from '#domain/catalog/pictures'

export default defineRoute({
  access: 'public',
  summary: 'Read an uploaded picture',
  sends: 'image/webp',
  params: z.object({ file: z.string() }),
  async handler({ event, config, params }) {
    const picture = await readPicture(config.folder, params.file)

    setResponseHeaders(event, {
      'content-type': 'image/webp',
      'cache-control': 'public, max-age=31536000, immutable',
    })
    return picture
  },
})
