const ORIGIN = /^https?:\/\/[^/?#]*/i

export function decodePath(text: string): string {
  try {
    return decodeURI(text)
  } catch {
    return text
  }
}

/** What all ways of writing one URL share: a path and query, in lower case, with no last slash. */
export function toRedirectKey(url: string): string {
  const [beforeHash = ''] = url.trim().replace(ORIGIN, '').split('#')
  const [path = '', ...query] = beforeHash.split('?')

  const segments = path.split('/').filter(Boolean)
  const key = [`/${segments.join('/')}`, ...query.filter(Boolean)].join('?')
  return decodePath(key).normalize().toLowerCase()
}

const CAMPAIGN_PARAMETER = /^(?:utm_\w+|gclid|fbclid|msclkid)=/

/** A link that was copied from a mail or an advert has parameters that are no part of its URL. */
export function withoutCampaign(key: string): string {
  const [path = '', query = ''] = key.split('?')
  const kept = query.split('&').filter(part => part !== '' && !CAMPAIGN_PARAMETER.test(part))
  return kept.length > 0 ? `${path}?${kept.join('&')}` : path
}

/** A path in this shop, or a whole web URL. `//host` would be neither. */
export function isRedirectTarget(url: string): boolean {
  if (ORIGIN.test(url)) return URL.canParse(url)
  return /^\/(?![/\\])/.test(url)
}
