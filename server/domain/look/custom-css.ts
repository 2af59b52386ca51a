import { shortHashOf } from '#platform/tokens'

/**
 * The owner's CSS is a file of its own, so that it has no element to break out of. Its URL changes
 * with its content, so that browsers can keep it.
 */
export function customCssUrlOf(css: string): string | null {
  return css.trim() ? `/custom.css?v=${shortHashOf(css)}` : null
}
