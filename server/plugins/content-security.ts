import { createHash } from 'node:crypto'

const INLINE_SCRIPT =
  /<script(?![^>]*(?:\bsrc=|type="application\/(?:ld\+)?json"))[^>]*>(.*?)<\/script>/gs

/** Lets only the shop's own scripts run. Hashes, unlike nonces, stay right when a page is served from a cache. */
export default defineNitroPlugin(nitro => {
  if (import.meta.dev) return
  nitro.hooks.hook('render:html', (html, { event }) => {
    // The body is left out on purpose: a script that found its way into the content must not be approved.
    const hashes = [...[...html.head, ...html.bodyAppend].join('').matchAll(INLINE_SCRIPT)].map(
      ([, code]) => `'sha256-${createHash('sha256').update(code!).digest('base64')}'`,
    )
    setResponseHeader(
      event,
      'content-security-policy',
      [
        `default-src 'self'`,
        `script-src 'self' ${hashes.join(' ')}`,
        `style-src 'self' 'unsafe-inline'`,
        // Merchants may link pictures from anywhere.
        'img-src * data: blob:',
        `object-src 'none'`,
        `base-uri 'none'`,
        `form-action 'self'`,
        `frame-ancestors 'none'`,
      ].join('; '),
    )
  })
})
