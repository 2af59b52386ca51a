import type { Metadata } from 'sharp'
import { invalid, ShopError } from '#platform/errors'
import { LIMITS } from '#shared/limits'

// What a picture's header must say before any of its pixels are read.

// Not SVG: it is a document that can refer to other files, not just pixels. 'heif' is AVIF here.
const ACCEPTED_FORMATS = ['jpeg', 'png', 'webp', 'gif', 'heif', 'tiff']

/** These bytes follow the first four of an iPhone's photo. */
const HEIC_SIGNATURE = /^ftyp(?:heic|heix|heim|heis|hevc|hevx)/
const MEGAPIXEL = 1_000_000

export function notAPicture(name: string): ShopError {
  return invalid('not_a_picture', undefined, { name })
}

/** sharp comes without a decoder for it, because of its patents. */
export function assertNotHeic(bytes: Buffer, name: string, metadata?: Metadata): void {
  const isHeic = HEIC_SIGNATURE.test(bytes.toString('latin1', 4, 12))
  if (isHeic || metadata?.compression === 'hevc') throw invalid('heic_picture', undefined, { name })
}

/** The memory that each pixel takes in a picture that cannot be shrunk while it is read. */
function bytesPerPixel({ format, channels, depth, isProgressive, chromaSubsampling }: Metadata) {
  const bytesPerSample = depth === 'uchar' ? 1 : 2
  switch (format) {
    case 'jpeg': {
      if (!isProgressive) return 0
      // Two bytes for each sample. With 4:2:0, four pixels share their two samples of colour.
      const isSubsampled = channels === 3 && chromaSubsampling === '4:2:0'
      return 2 * (isSubsampled ? 1.5 : channels)
    }
    case 'png':
      return isProgressive ? channels * bytesPerSample : 0
    default:
      return 4 * bytesPerSample
  }
}

export function assertAcceptable(metadata: Metadata, name: string): void {
  if (!ACCEPTED_FORMATS.includes(metadata.format)) throw notAPicture(name)

  const pixels = metadata.width * metadata.height
  if (pixels > LIMITS.imagePixels) {
    const megapixels = LIMITS.imagePixels / MEGAPIXEL
    throw new ShopError('tooLarge', 'too_many_pixels', { name, megapixels })
  }

  const pixelsThatFit = LIMITS.unpackedImageBytes / bytesPerPixel(metadata)
  if (pixels > pixelsThatFit) {
    const megapixels = Math.floor(pixelsThatFit / MEGAPIXEL)
    throw new ShopError('tooLarge', 'too_many_pixels_at_once', { name, megapixels })
  }
}
