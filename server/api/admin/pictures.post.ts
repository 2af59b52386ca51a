import { storePicture } from '#domain/catalog/pictures'
import { LIMITS } from '#shared/limits'
import { uploadQuery } from '#shared/schemas/products'

export default guardedRoute('products:write', async ({ event, config }) => {
  const { name } = parseQuery(event, uploadQuery)
  const bytes = await readBytes(event, LIMITS.imageBytes, name)

  const url = await storePicture(config.folder, bytes, name)
  return { url }
})
