import { storeFont } from '#domain/look/fonts'
import { LIMITS } from '#shared/limits'
import { uploadQuery } from '#shared/schemas/products'

export default defineRoute({
  access: 'settings',
  summary: 'Upload a font',
  accepts: 'application/octet-stream',
  query: uploadQuery,
  repeat: 'claim',
  async handler({ event, config, query }) {
    const bytes = await readBytes(event, LIMITS.fontBytes, query.name)

    const url = await storeFont(config.folder, bytes, query.name)
    return { url }
  },
})
