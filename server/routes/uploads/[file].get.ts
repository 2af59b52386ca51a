import { readPicture } from '#domain/catalog/pictures'

export default publicRoute(async ({ event, config }) => {
  const fileName = textParam(event, 'file')
  const picture = await readPicture(config.folder, fileName)

  setResponseHeaders(event, {
    'content-type': 'image/webp',
    'cache-control': 'public, max-age=31536000, immutable',
  })
  return picture
})
