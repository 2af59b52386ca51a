import { randomUUID } from 'node:crypto'
import { format } from 'node:util'
import type { H3Event } from 'h3'

/**
 * Gives a request an id, and logs it if it is a write or fails. Reads that succeed are a proxy's to
 * log.
 */
function trackRequest(event: H3Event) {
  const response = event.node.res
  const startedAt = performance.now()
  response.setHeader('x-request-id', randomUUID())

  response.on('finish', () => {
    const status = response.statusCode
    if (isRead(event) && status < 500) return

    const ms = Math.round(performance.now() - startedAt)
    log.info({ ...describeRequest(event), status, ms }, 'request')
  })
}

/** Nitro and Vue report through the console, with the request's whole address. */
function redirectConsoleToLog() {
  for (const level of ['error', 'warn'] as const) {
    console[level] = (...parts: unknown[]) => {
      const message = redactSecrets(format(...parts))
      log[level](message)
    }
  }
}

export default defineNitroPlugin(nitro => {
  nitro.hooks.hook('request', trackRequest)
  if (import.meta.dev) return

  redirectConsoleToLog()
  // A log on a full disk must not take the shop down with it.
  process.stderr.on('error', () => {})
})
