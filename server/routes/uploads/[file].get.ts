import { readPicture } from '#domain/catalog/pictures'

export default publicRoute(async ({ event }) => {
  const picture = await readPicture(useShop().config.folder, textParam(event, 'file'))
  setResponseHeaders(event, {
    'content-type': 'image/webp',
    'cache-control': 'public, max-age=31536000, immutable',
  })
  return picture
})
