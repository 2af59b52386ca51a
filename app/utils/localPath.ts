// Browsers read `//host` and `/\host` as another site, ignore tabs, and turn `/.//host` into
// `//host`.
const PLAIN_PATH = /^\/(?!\/)[^\\\s]*$/
const DOUBLE_SLASH_BEFORE_QUERY = /^\/[^?]*\/\//

/** The value, if it is a path on this site. It guards against an open redirect. */
export function localPath(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined
  const isLocal = PLAIN_PATH.test(value) && !DOUBLE_SLASH_BEFORE_QUERY.test(value)
  return isLocal ? value : undefined
}
