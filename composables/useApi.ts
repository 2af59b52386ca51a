import { apiErrorOf, type ShownError } from '#shared/api-error'

interface ApiOptions {
  /** The caller shows `error` itself. Otherwise it becomes a toast, so that none goes unseen. */
  inline?: boolean
}

interface ApiAction<Args extends unknown[], Result> {
  /** Runs the action, and tells whether it succeeded. It never throws. */
  run: (...args: Args) => Promise<boolean>
  /** Forgets the result and the error, also those of a run that is under way. */
  clear: () => void
  pending: ComputedRef<boolean>
  error: Ref<ShownError | undefined>
  result: Ref<Result | undefined>
}

/** Only a refusal can be shown beside its form. A bug or an expired sign-in concerns the app. */
export function canShowInline(error: unknown): boolean {
  const apiError = apiErrorOf(error)
  return apiError !== undefined && apiError.code !== 'unauthenticated'
}

/**
 * One action, with its pending state, error and result.
 *
 * @example
 * const { run, pending } = useApi(() => $fetch('/api/me/verification', { method: 'POST' }))
 */
export function useApi<Args extends unknown[], Result>(
  action: (...args: Args) => Promise<Result>,
  options: ApiOptions = {},
): ApiAction<Args, Result> {
  const errors = useErrorStore()
  const request = useLatestRequest()

  const runningCount = ref(0)
  const error = shallowRef<ShownError>()
  const result = shallowRef<Result>()

  function clear(): void {
    request.cancel()
    result.value = undefined
    error.value = undefined
  }

  async function run(...args: Args): Promise<boolean> {
    const isLatest = request.start()
    runningCount.value += 1
    error.value = undefined

    try {
      const value = await action(...args)
      if (isLatest()) result.value = value
      return true
    } catch (thrown) {
      if (isLatest()) error.value = errors.describe(thrown)
      const isShownByCaller = options.inline && canShowInline(thrown)
      if (!isShownByCaller) errors.report(thrown)
      return false
    } finally {
      runningCount.value -= 1
    }
  }

  const pending = computed(() => runningCount.value > 0)

  return { run, clear, pending, error, result }
}
