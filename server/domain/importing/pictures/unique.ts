import type { Picture } from '#shared/catalog/products'

/** Keeps the first picture of each URL. */
export function uniquePictures(pictures: Picture[]): Picture[] {
  const byUrl = new Map<string, Picture>()
  for (const picture of pictures) {
    if (!byUrl.has(picture.url)) byUrl.set(picture.url, picture)
  }
  return [...byUrl.values()]
}
