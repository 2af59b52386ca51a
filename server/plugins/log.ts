import { randomUUID } from 'node:crypto'
import { format } from 'node:util'

/** Gives each request an id, and logs every write and every failure. Reads that succeed are a proxy's to log. */
export default defineNitroPlugin(nitro => {
  nitro.hooks.hook('request', event => {
    const { res } = event.node
    const started = performance.now()
    res.setHeader('x-request-id', randomUUID())
    res.on('finish', () => {
      if (res.statusCode >= 500 || !isMethod(event, ['GET', 'HEAD']))
        log.info(
          {
            ...requestFacts(event),
            status: res.statusCode,
            ms: Math.round(performance.now() - started),
          },
          'request',
        )
    })
  })

  if (import.meta.dev) return
  // Nitro and Vue report through the console, with the request's whole address.
  for (const level of ['error', 'warn'] as const)
    console[level] = (...parts: unknown[]) => log[level](withoutSecrets(format(...parts)))
  // A log on a full disk must not take the shop down with it.
  process.stderr.on('error', () => {})
})
