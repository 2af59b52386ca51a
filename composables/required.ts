import { apiErrorOf } from '#shared/api-error'

/** Shows the error page for a failed request, with the route's own status. */
export function throwPageError(error: unknown): never {
  const apiError = apiErrorOf(error)
  throw createError({
    statusCode: apiError?.status || 503,
    message: apiError?.message,
    fatal: import.meta.client,
  })
}

/**
 * The data that a page cannot do without, or else the error page.
 *
 * @example
 * const { data, error } = await useFetch('/api/home')
 * const home = required(data, error)
 */
export function required<Data>(
  data: Readonly<Ref<Data>>,
  error: Readonly<Ref<unknown>>,
): ComputedRef<NonNullable<Data>> {
  const errors = useErrorStore()
  const firstData = data.value
  if (!firstData) throwPageError(error.value)

  // A refresh that fails empties `data`. The page then keeps what it had, and says so.
  watch(error, refreshError => {
    if (refreshError) errors.report(refreshError)
  })
  return computed<NonNullable<Data>>(previous => data.value ?? previous ?? firstData)
}
