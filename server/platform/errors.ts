import { storageErrorOf } from '#db/errors'
import { formatMoney } from '#shared/texts/format'
import type { Language } from '#shared/texts/preferences'
import { translator, type ErrorCode, type OtherErrorText } from './i18n'

export type ErrorKind =
  | 'invalid'
  | 'unauthenticated'
  | 'forbidden'
  | 'missing'
  | 'conflict'
  | 'tooLarge'
  | 'unprocessable'
  | 'tooMany'
  | 'bug'
  | 'unavailable'

interface Money {
  amount: number
  currency: string
}

/** What fills the placeholders of an error's text. */
type MessageValues = Record<string, string | number | Money>

interface ErrorDetails {
  /** The input that the error belongs beside. */
  field?: string
  /** The text to show, where one code has several. */
  text?: OtherErrorText
  /** Facts for programs, sent with the code. */
  data?: Record<string, unknown>
  /** What went wrong elsewhere. It goes to the log, not to the visitor. */
  cause?: unknown
}

const RETRY_AFTER_SECONDS = 5
const MAX_MESSAGE_LENGTH = 500

/**
 * An error that its reader can act on. The code picks its text; server/utils/errors.ts makes it
 * HTTP.
 */
export class ShopError extends Error {
  override name = 'ShopError'

  constructor(
    readonly kind: ErrorKind,
    readonly code: ErrorCode,
    readonly values: MessageValues = {},
    readonly details: ErrorDetails = {},
  ) {
    super()
    this.message = this.messageIn('en')
  }

  messageIn(language: Language): string {
    const formatted: Record<string, string | number> = {}
    for (const [name, value] of Object.entries(this.values)) {
      const isMoney = typeof value === 'object'
      formatted[name] = isMoney ? formatMoney(value.amount, value.currency, language) : value
    }

    const { text } = this.details
    const t = translator(language)
    return t(text ? `otherErrorTexts.${text}` : `errors.${this.code}`, formatted)
  }
}

/** The input is wrong. */
export function invalid(code: ErrorCode, field?: string, values?: MessageValues): ShopError {
  return new ShopError('invalid', code, values, { field })
}

/** The input is fine, but the shop's present state does not allow it. */
export function conflict(
  code: ErrorCode,
  values?: MessageValues,
  details?: ErrorDetails,
): ShopError {
  return new ShopError('conflict', code, values, details)
}

/** The code says what was looked for. */
export function notFound(code: ErrorCode = 'not_found'): ShopError {
  return new ShopError('missing', code)
}

/** Any error as a `ShopError`: a fault of the storage is temporary, and the rest are bugs. */
export function asShopError(error: unknown): ShopError {
  if (error instanceof ShopError) return error

  const storageCode = storageErrorOf(error)
  if (!storageCode) return new ShopError('bug', 'internal', {}, { cause: error })

  const data = { retryAfter: RETRY_AFTER_SECONDS }
  return new ShopError('unavailable', storageCode, {}, { cause: error, data })
}

function fullMessageOf(error: unknown) {
  if (!(error instanceof Error)) return String(error)
  if (error.message) return error.message

  // A refused connection has only a code.
  return 'code' in error ? String(error.code) : error.name
}

/** What to record of a failure. */
export function messageOf(error: unknown): string {
  return fullMessageOf(error).slice(0, MAX_MESSAGE_LENGTH)
}
