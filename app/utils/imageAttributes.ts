import type { ImgHTMLAttributes } from 'vue'
import { pictureSrcset } from '#shared/catalog/pictures'

interface ImageOptions {
  /** How wide it is shown, so that the browser can choose a size. */
  sizes: string
  /** For a picture that is in view from the start. */
  eager: boolean
}

/** The attributes of an `<img>` that shows one of the shop's pictures. */
export function imageAttributes(src: string, { sizes, eager }: ImageOptions): ImgHTMLAttributes {
  const srcset = pictureSrcset(src)
  return {
    loading: eager ? undefined : 'lazy',
    fetchpriority: eager ? 'high' : undefined,
    sizes: srcset && sizes,
    srcset,
    // Last, because a browser starts loading as soon as it is set.
    src,
  }
}
