/** A request that did not succeed, in the shape that screens show. */
export interface ApiError {
  /** 0 when no answer came. */
  status: number
  code: string
  /** Absent when the answer was not the shop's own, such as a proxy's error page. */
  message?: string
  /** Each field's message, by the field's path. */
  fields: Record<string, string>
  /** The new total, if that is what was not expected. */
  total?: number
  /** The record that an earlier try under the same key has saved, or its order's token. */
  savedId?: number
  savedToken?: string
}

/** A failure that has been given words, if the answer had none. */
export interface ShownError extends ApiError {
  message: string
}

function readProperty(value: unknown, name: string): unknown {
  const isObject = typeof value === 'object' && value !== null
  return isObject ? Reflect.get(value, name) : undefined
}

function readFields(fields: unknown): ApiError['fields'] {
  if (typeof fields !== 'object' || fields === null) return {}
  const errors = Object.entries(fields).map(([path, message]) => [path, String(message)])
  return Object.fromEntries(errors)
}

/** Reads the shop's error body. By hand, because a schema would put Zod into every page. */
function readApiError(status: number, body: unknown): ApiError {
  const data = readProperty(body, 'data')
  const code = readProperty(data, 'code')
  if (typeof code !== 'string') return { status, code: 'unreachable', fields: {} }

  const message = String(readProperty(body, 'message'))
  const fields = readFields(readProperty(data, 'fields'))
  const total = readProperty(readProperty(data, 'totals'), 'total')
  const id = readProperty(data, 'id')
  const token = readProperty(data, 'token')
  return {
    status,
    code,
    message,
    fields,
    total: typeof total === 'number' ? total : undefined,
    savedId: typeof id === 'number' ? id : undefined,
    savedToken: typeof token === 'string' ? token : undefined,
  }
}

/** The failure behind an error of `$fetch` or `useFetch`. Any other error is a bug. */
export function apiErrorOf(error: unknown): ApiError | undefined {
  if (!(error instanceof Error)) return undefined
  if (error.name !== 'FetchError') return apiErrorOf(error.cause)

  const status = Number(readProperty(error, 'status') ?? 0)
  return readApiError(status, readProperty(error, 'data'))
}
