import type { H3Event } from 'h3'
import { pino } from 'pino'

/** The innermost cause. Wrappers such as Drizzle's quote a query's values, which may be anyone's data. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return withoutSecrets(String(error))
  return error.cause instanceof Error
    ? describeError(error.cause)
    : {
        code: 'code' in error ? error.code : undefined,
        stack: withoutSecrets(error.stack ?? error.message),
      }
}

/** An order's address and a one-time link are keys. */
export const withoutSecrets = (text: string) =>
  text.replace(/(\/orders\/|token=)[\w-]{16,}/g, '$1…')

/** One JSON object a line, on standard error. */
export const log = pino(
  {
    base: { pid: process.pid },
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: level => ({ level }) },
    serializers: { err: describeError },
  },
  process.stderr,
)

/** Names a request by its id and its route's pattern. Never its address, headers or body. */
export const requestFacts = (event: H3Event) => ({
  requestId: getResponseHeader(event, 'x-request-id'),
  method: event.method,
  route: event.context.matchedRoute?.path,
})
