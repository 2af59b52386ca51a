import type { H3Event } from 'h3'
import { asShopError, type ErrorKind } from '#platform/errors'

const STATUS: Record<ErrorKind, number> = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  missing: 404,
  conflict: 409,
  tooLarge: 413,
  unprocessable: 422,
  tooMany: 429,
  bug: 500,
  unavailable: 503,
}

/** The one place where an error becomes HTTP, worded in the visitor's language. */
export function toHttpError(event: H3Event, thrown: unknown) {
  const error = asShopError(thrown)
  const { field, data, cause } = error.details
  if (cause) log.error({ ...requestFacts(event), code: error.code, err: cause }, 'request failed')
  const message = error.wordedIn(languageOf(event))
  if (typeof data?.retryAfter === 'number') setResponseHeader(event, 'retry-after', data.retryAfter)
  return createError({
    statusCode: STATUS[error.kind],
    message,
    data: { code: error.code, ...(field && { fields: { [field]: message } }), ...data },
  })
}
