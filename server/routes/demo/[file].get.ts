import { demoPicture } from '#domain/demo/picture'

export default publicRoute(({ event }) => {
  const svg = demoPicture(textParam(event, 'file'))
  setResponseHeaders(event, {
    'content-type': 'image/svg+xml',
    'cache-control': 'public, max-age=86400',
  })
  return svg
})
