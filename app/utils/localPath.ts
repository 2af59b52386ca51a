/** The value if it is a path on this site. Browsers read `//host` and `/\host` as another site, and ignore tabs. */
export function localPath(value: unknown) {
  return typeof value === 'string' &&
    /^\/(?!\/)[^\\\s]*$/.test(value) &&
    !/^\/[^?]*\/\//.test(value)
    ? value
    : undefined
}
