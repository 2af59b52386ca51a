import { storePicture } from '#domain/catalog/pictures'
import { LIMITS } from '#shared/limits'
import { uploadQuery } from '#shared/schemas/products'

export default guardedRoute('products:write', async ({ event }) => {
  const { name } = parseQuery(event, uploadQuery)
  return {
    url: await storePicture(
      useShop().config.folder,
      await readBytes(event, LIMITS.imageBytes, name),
      name,
    ),
  }
})
