import type { H3Event } from 'h3'
import { pino } from 'pino'
import { MINUTE } from '#platform/time'

const SECRET_IN_URL = /(\/orders\/|token=)[\w-]{16,}/g

/** Anyone can report an error, so the log takes only so many, from all visitors together. */
const BROWSER_ERRORS_PER_MINUTE = 30
const browserErrors = { minute: 0, count: 0 }

/** Hides the tokens of order links and one-time links, which would let a reader in. */
export function redactSecrets(text: string): string {
  return text.replace(SECRET_IN_URL, '$1…')
}

/**
 * Keeps only the innermost cause. Wrappers such as Drizzle's quote a query's values, which may be
 * anyone's data.
 */
function serializeError(error: unknown): unknown {
  if (!(error instanceof Error)) return redactSecrets(String(error))
  if (error.cause instanceof Error) return serializeError(error.cause)

  return {
    code: 'code' in error ? error.code : undefined,
    stack: redactSecrets(error.stack ?? error.message),
  }
}

/** One JSON object a line, on standard error. */
export const log = pino(
  {
    base: { pid: process.pid },
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: level => ({ level }) },
    serializers: { err: serializeError },
  },
  process.stderr,
)

/** Names a request by its id and its route's pattern. Never its address, headers or body. */
export function describeRequest(event: H3Event) {
  return {
    requestId: getResponseHeader(event, 'x-request-id'),
    method: event.method,
    route: event.context.matchedRoute?.path,
  }
}

/** Logs a browser's report unless this minute has had too many, and tells whether it did. */
export function logBrowserError(report: object): boolean {
  const minute = Math.floor(Date.now() / MINUTE)
  if (minute !== browserErrors.minute) {
    browserErrors.minute = minute
    browserErrors.count = 0
  }
  if (browserErrors.count >= BROWSER_ERRORS_PER_MINUTE) return false

  browserErrors.count++
  log.warn({ browser: report }, 'error in a browser')
  return true
}
