import { isRedirectTarget } from './redirects'

/** A path on the shop's own site with the origin in front. A link elsewhere stays as it is. */
export function absoluteUrl(url: string, origin: string): string {
  return url.startsWith('/') ? origin + url : url
}

/** What a merchant's link may lead to: a path in this shop, another site, a mail or a call. */
export function isLinkTarget(url: string): boolean {
  return /^(?:mailto|tel):\S/i.test(url) || isRedirectTarget(url)
}
