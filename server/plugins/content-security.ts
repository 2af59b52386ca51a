import { createHash } from 'node:crypto'

/** A script that has no `src` and is not JSON. The group is its code. */
const INLINE_SCRIPT =
  /<script(?![^>]*(?:\bsrc=|type="application\/(?:ld\+)?json"))[^>]*>(.*?)<\/script>/gs

function hashSourceOf(code: string) {
  const hash = createHash('sha256').update(code).digest('base64')
  return `'sha256-${hash}'`
}

function policyAllowingScriptsIn(html: string, frameAncestors: 'self' | 'none') {
  const scripts = [...html.matchAll(INLINE_SCRIPT)]
  const hashSources = scripts.map(([, code]) => hashSourceOf(code!))

  const directives = [
    `default-src 'self'`,
    `script-src 'self' ${hashSources.join(' ')}`,
    `style-src 'self' 'unsafe-inline'`,
    // Merchants may link pictures from anywhere.
    'img-src * data: blob:',
    `object-src 'none'`,
    `base-uri 'none'`,
    `form-action 'self'`,
    `frame-ancestors '${frameAncestors}'`,
  ]
  return directives.join('; ')
}

/**
 * Lets only the shop's own scripts run. Hashes, unlike nonces, stay right when a page is served
 * from a cache.
 */
export default defineNitroPlugin(nitro => {
  if (import.meta.dev) return

  nitro.hooks.hook('render:html', (html, { event }) => {
    // The body is left out on purpose: a script that found its way into the content must not be
    // approved.
    const trustedHtml = [...html.head, ...html.bodyAppend].join('')
    const policy = policyAllowingScriptsIn(trustedHtml, isLookPreview(event) ? 'self' : 'none')
    setResponseHeader(event, 'content-security-policy', policy)
  })
})
