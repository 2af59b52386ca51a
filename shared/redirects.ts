const ORIGIN = /^https?:\/\/[^/?#]*/i

export function decodeAddress(text: string): string {
  try {
    return decodeURI(text)
  } catch {
    return text
  }
}

/** What all ways of writing one address share: a path and query, in lower case, with no last slash. */
export function toRedirectKey(address: string): string {
  const [beforeHash = ''] = address.trim().replace(ORIGIN, '').split('#')
  const [path = '', ...query] = beforeHash.split('?')

  const segments = path.split('/').filter(Boolean)
  const key = [`/${segments.join('/')}`, ...query.filter(Boolean)].join('?')
  return decodeAddress(key).normalize().toLowerCase()
}

/** A path in this shop, or a whole web address. `//host` would be neither. */
export function isRedirectTarget(address: string): boolean {
  if (ORIGIN.test(address)) return URL.canParse(address)
  return /^\/(?![/\\])/.test(address)
}
