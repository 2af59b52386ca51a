import { ShopError } from '#platform/errors'
import { MB } from '#shared/limits'

/** The error for a file or a picture that is over its limit. */
export function tooLarge(limitInBytes: number): ShopError {
  return new ShopError('tooLarge', 'too_large', { megabytes: limitInBytes / MB })
}
