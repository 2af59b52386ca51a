/** A path on the shop's own site with the origin in front. A link elsewhere stays as it is. */
export function absoluteUrl(url: string, origin: string): string {
  return url.startsWith('/') ? origin + url : url
}
