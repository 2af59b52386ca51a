import { ShopError } from '#platform/errors'

const MEGABYTE = 1024 * 1024

/** The error for a file or a picture that is over its limit. */
export function tooLarge(limitInBytes: number): ShopError {
  return new ShopError('tooLarge', 'too_large', { megabytes: limitInBytes / MEGABYTE })
}
