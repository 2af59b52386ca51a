import { failureOf, type Failure } from '#shared/failure'

interface Options {
  /** The caller shows `error` itself. Otherwise it becomes a notice, so that no failure goes unseen. */
  inline?: boolean
}

/** One action, with its pending state, error and result. `run` tells whether it succeeded. */
export function useApi<Args extends unknown[], Result>(
  action: (...args: Args) => Promise<Result>,
  { inline = false }: Options = {},
) {
  const errors = useErrorStore()
  const running = ref(0)
  const error = shallowRef<Required<Failure>>()
  const result = shallowRef<Result>()
  let latest = 0

  async function run(...args: Args) {
    const turn = ++latest
    running.value++
    error.value = undefined
    try {
      const value = await action(...args)
      if (turn === latest) result.value = value
      return true
    } catch (thrown) {
      if (turn === latest) error.value = errors.describe(thrown)
      const failure = failureOf(thrown)
      if (!inline || !failure || failure.code === 'unauthenticated') errors.report(thrown)
      return false
    } finally {
      running.value--
    }
  }

  return {
    run,
    clear: () => (error.value = undefined),
    pending: computed(() => running.value > 0),
    error: computed(() => error.value),
    result: computed(() => result.value),
  }
}
