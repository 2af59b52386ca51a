import { storageFault } from '#db/faults'
import { formatMoney } from '#shared/format'
import type { Language } from '#shared/preferences'
import { translator, type ErrorCode } from './i18n'

type Values = Record<string, string | number | { amount: number; currency: string }>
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

interface Details {
  /** The input that the error belongs beside. */
  field?: string
  /** Facts for programs, sent with the code. */
  data?: Record<string, unknown>
  /** What went wrong elsewhere. It goes to the log, not to the visitor. */
  cause?: unknown
}

/** A refusal that its reader can act on. The code picks its text; server/utils/errors.ts makes it HTTP. */
export class ShopError extends Error {
  override name = 'ShopError'

  constructor(
    readonly kind: ErrorKind,
    readonly code: ErrorCode,
    readonly values: Values = {},
    readonly details: Details = {},
  ) {
    super()
    this.message = this.wordedIn('en')
  }

  wordedIn(language: Language) {
    const values = Object.entries(this.values).map(([name, value]) => [
      name,
      typeof value === 'object' ? formatMoney(value.amount, value.currency, language) : value,
    ])
    return translator(language)(`errors.${this.code}`, Object.fromEntries(values))
  }
}

export const invalid = (code: ErrorCode, field?: string, values?: Values) =>
  new ShopError('invalid', code, values, { field })

export const conflict = (code: ErrorCode, values?: Values, details?: Details) =>
  new ShopError('conflict', code, values, details)

/** The row, or a "not found" that says what was looked for. */
export function found<Row>(row: Row | undefined, code: ErrorCode = 'not_found') {
  if (row === undefined) throw new ShopError('missing', code)
  return row
}

/** Any error as a refusal: a fault of the storage is named as one that will pass, and the rest are bugs. */
export function asShopError(error: unknown) {
  if (error instanceof ShopError) return error
  const fault = storageFault(error)
  return fault
    ? new ShopError('unavailable', fault, {}, { cause: error, data: { retryAfter: 5 } })
    : new ShopError('bug', 'internal', {}, { cause: error })
}

/** What to record of a failure. A refused connection has only a code. */
export const messageOf = (error: unknown) =>
  (error instanceof Error
    ? error.message || ('code' in error ? String(error.code) : error.name)
    : String(error)
  ).slice(0, 500)
