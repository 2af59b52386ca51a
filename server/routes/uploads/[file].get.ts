import * as z from 'zod'
import { readPictureAsPng } from '#domain/catalog/pictures'
import { readUpload } from '#platform/uploads'

export default defineRoute({
  access: 'public',
  summary: 'Read an uploaded picture or font',
  description: 'A picture’s smallest size is also there as `-160.png`, for mails.',
  sends: 'image/webp',
  params: z.object({ file: z.string() }),
  async handler({ event, config, params: { file } }) {
    function send(type: string, content: Buffer) {
      setResponseHeaders(event, { 'content-type': type, 'cache-control': CACHE_FOR_GOOD })
      return content
    }

    if (file.endsWith('-160.png')) {
      const png = await readPictureAsPng(config.folder, file.replace('.png', '.webp'))
      return send('image/png', png)
    }

    const content = await readUpload(config.folder, file)
    return send(file.endsWith('.font') ? 'font/sfnt' : 'image/webp', content)
  },
})
