import type { H3Event } from 'h3'
import { messageOf, ShopError, type ErrorKind } from '#domain/errors'

const STATUS: Record<ErrorKind, number> = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  missing: 404,
  conflict: 409,
  tooLarge: 413,
  unprocessable: 422,
  tooMany: 429,
  unavailable: 503,
}

/** The one place where an error becomes HTTP, worded in the visitor's language. */
export function toHttpError(event: H3Event, error: unknown) {
  if (!(error instanceof ShopError)) {
    log.error({ route: event.context.matchedRoute?.path, err: error }, 'request failed')
    return createError({ statusCode: 500, message: textsFor(event)('errors.internal'), data: { code: 'internal' } })
  }
  const { field, data, cause } = error.details
  if (cause) log.error({ route: event.context.matchedRoute?.path, cause: messageOf(cause) }, error.message)
  const message = error.wordedIn(languageOf(event))
  if (typeof data?.retryAfter === 'number') setResponseHeader(event, 'retry-after', data.retryAfter)
  return createError({ statusCode: STATUS[error.kind], message, data: { code: error.code, ...field && { fields: { [field]: message } }, ...data } })
}
