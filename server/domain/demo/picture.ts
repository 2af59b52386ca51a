import { drawPicture } from '#db/demo/pictures'
import { notFound } from '#platform/errors'

/** Demo pictures are drawn on request, so removing the demo leaves no files behind. */
export function drawDemoPicture(fileName: string): string {
  const name = fileName.replace(/\.svg$/, '')
  const svg = drawPicture(name)
  if (svg === undefined) throw notFound()
  return svg
}
