/** The widths an uploaded picture is stored in. Its `url` names the largest. */
export const PICTURE_WIDTHS = [160, 480, 960, 1600] as const

const UPLOADED_PICTURE = /^(\/uploads\/\w+)-1600\.webp$/

export function isUploadedPicture(url: string): boolean {
  return UPLOADED_PICTURE.test(url)
}

/** A smaller size of an uploaded picture. A linked one has only its own. */
export function pictureAt(url: string, width: (typeof PICTURE_WIDTHS)[number]): string {
  return url.replace(UPLOADED_PICTURE, `$1-${width}.webp`)
}

/** Every size of an uploaded picture, for an `<img>` to choose from. */
export function pictureSrcset(url: string): string | undefined {
  if (!isUploadedPicture(url)) return undefined
  const candidates = PICTURE_WIDTHS.map(width => `${pictureAt(url, width)} ${width}w`)
  return candidates.join(', ')
}
