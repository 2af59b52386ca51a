import { drawDemoPicture } from '#domain/demo/picture'

export default publicRoute(({ event }) => {
  const fileName = textParam(event, 'file')
  const svg = drawDemoPicture(fileName)

  setResponseHeaders(event, {
    'content-type': 'image/svg+xml',
    'cache-control': 'public, max-age=86400',
  })
  return svg
})
