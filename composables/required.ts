import { failureOf } from '#shared/failure'

/** The data that a page cannot do without, or else the error page with the route's own status. */
export function required<Data>(data: Readonly<Ref<Data>>, error: Readonly<Ref<unknown>>) {
  const first = data.value
  if (first) {
    // A refresh that fails empties `data`. The page then keeps what it had, and says so.
    if (import.meta.client) watch(error, failed => failed && useErrorStore().report(failed))
    return computed<NonNullable<Data>>(last => data.value ?? last ?? first)
  }
  const failure = failureOf(error.value)
  throw createError({
    statusCode: failure?.status || 503,
    message: failure?.message,
    fatal: import.meta.client,
  })
}
