/** The widths an uploaded picture is stored in. Its `url` names the largest. */
export const PICTURE_WIDTHS = [160, 480, 960, 1600] as const

export function pictureSrcset(url: string) {
  const [, stem] = /^(\/uploads\/\w+)-1600\.webp$/.exec(url) ?? []
  return stem && PICTURE_WIDTHS.map(width => `${stem}-${width}.webp ${width}w`).join(', ')
}
