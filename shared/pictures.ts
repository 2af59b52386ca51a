/** The widths an uploaded picture is stored in. Its `url` names the largest. */
export const PICTURE_WIDTHS = [160, 480, 960, 1600] as const

const UPLOADED = /^(\/uploads\/\w+)-1600\.webp$/

/** A smaller size of an uploaded picture. A linked one has only its own. */
export const pictureAt = (url: string, width: (typeof PICTURE_WIDTHS)[number]) =>
  url.replace(UPLOADED, `$1-${width}.webp`)

/** An `<img>`'s attributes. `src` comes last, because a browser starts loading as soon as it is set. */
export function pictureAttrs(src: string, sizes: string, eager = false) {
  return {
    ...(eager ? { fetchpriority: 'high' as const } : { loading: 'lazy' as const }),
    ...(UPLOADED.test(src) && {
      sizes,
      srcset: PICTURE_WIDTHS.map(width => `${pictureAt(src, width)} ${width}w`).join(', '),
    }),
    src,
  }
}
