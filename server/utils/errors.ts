import type { H3Event } from 'h3'
import { asShopError, type ErrorKind } from '#platform/errors'

const STATUS_CODES: Record<ErrorKind, number> = {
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

/** The one place where an error becomes HTTP, with its message in the visitor's language. */
export function toHttpError(event: H3Event, thrown: unknown): Error {
  const error = asShopError(thrown)
  const { code } = error
  const { field, data, cause } = error.details

  if (cause) log.error({ ...describeRequest(event), code, err: cause }, 'request failed')
  if (typeof data?.retryAfter === 'number') setResponseHeader(event, 'retry-after', data.retryAfter)

  const message = error.messageIn(languageOf(event))
  const fieldErrors = field ? { fields: { [field]: message } } : {}

  return createError({
    statusCode: STATUS_CODES[error.kind],
    message,
    data: { code, ...fieldErrors, ...data },
  })
}
