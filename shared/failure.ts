export interface Failure {
  /** 0 when no answer came. */
  status: number
  code: string
  /** Absent when the answer was not the shop's own, such as a proxy's error page. */
  message?: string
  fields: Record<string, string>
}

const property = (value: unknown, name: string): unknown =>
  typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined

/** Reads the shop's error body. By hand, because a schema would put Zod into every page's bundle. */
function readFailure(status: number, body: unknown): Failure {
  const [code, fields] = ['code', 'fields'].map(name => property(property(body, 'data'), name))
  if (typeof code !== 'string') return { status, code: 'unreachable', fields: {} }
  const problems = Object.entries(typeof fields === 'object' ? (fields ?? {}) : {}).map(
    ([path, problem]) => [path, String(problem)],
  )
  return {
    status,
    code,
    message: String(property(body, 'message')),
    fields: Object.fromEntries(problems),
  }
}

/** The failure behind an error of `$fetch` or `useFetch`. Any other error is a bug, and gives undefined. */
export function failureOf(error: unknown): Failure | undefined {
  if (!(error instanceof Error)) return undefined
  if (error.name !== 'FetchError') return failureOf(error.cause)
  return readFailure(Number(property(error, 'status') ?? 0), property(error, 'data'))
}
