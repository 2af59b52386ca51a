import { drawPicture } from '#db/demo/pictures'
import { found } from '#platform/errors'

/** Demo pictures are drawn on request, so removing the demo leaves no files behind. */
export const demoPicture = (file: string) => found(drawPicture(file.replace(/\.svg$/, '')))
