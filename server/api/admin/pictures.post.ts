import { storePicture } from '#domain/catalog/pictures'
import { LIMITS } from '#shared/limits'
import { uploadQuery } from '#shared/schemas/products'

export default defineRoute({
  access: 'products:write',
  summary: 'Upload a picture',
  accepts: 'application/octet-stream',
  query: uploadQuery,
  repeat: 'claim',
  async handler({ event, config, query }) {
    const bytes = await readBytes(event, LIMITS.imageBytes, query.name)

    const url = await storePicture(config.folder, bytes, query.name)
    return { url }
  },
})
